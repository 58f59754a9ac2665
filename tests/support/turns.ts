import { DEFAULT_PLACES } from '../../src/engine/problem/limits.ts';
import { parseProblem } from '../../src/engine/problem/parse.ts';
import type { TraceSettings } from '../../src/engine/plan/plan.ts';
import { traceProblem } from '../../src/engine/trace/trace.ts';
import { en } from '../../src/language/en/index.ts';
import { plainText } from '../../src/language/spans.ts';
import { blankFrame } from '../../src/lessons/turn/blanks.ts';
import type { Position, Reply } from '../../src/lessons/turn/question.ts';
import type { Desk } from '../../src/lessons/turn/scene.ts';
import { judge, taskAt, type Task } from '../../src/lessons/turn/task.ts';
import { STYLES, type StyleId } from '../../src/paper/styles.ts';

export function deskOf(
  text: string,
  id: StyleId = 'us',
  settings: Partial<TraceSettings> = {},
  words = en,
): Desk {
  const style = STYLES[id];
  const { problem } = parseProblem(text, STYLES.us);
  const all = { habits: style.habits, decimal: false, places: DEFAULT_PLACES, ...settings };
  return { trace: traceProblem(problem, all), style, words };
}

export function frameOf(task: Task, typed = '', ringed = false) {
  return blankFrame(task.scene.sheet.frame(task.scene.step), task, typed, ringed);
}

/** Gives replies, and passes the steps that ask nothing. */
export class Learner {
  readonly desk: Desk;
  position: Position = { step: 0, part: 0 };

  constructor(desk: Desk) {
    this.desk = desk;
  }

  /** Nothing, once the problem is finished. */
  get task(): Task | undefined {
    while (this.position.step < this.desk.trace.length) {
      const task = taskAt(this.desk, this.position);
      if (task) return task;
      this.position = { step: this.position.step + 1, part: 0 };
    }
    return undefined;
  }

  reply(reply: Reply) {
    const verdict = judge(this.task!, reply);
    if ('to' in verdict) this.position = verdict.to;
    const ids = 'slip' in verdict ? verdict.slip?.ids : undefined;
    return { kind: verdict.kind, say: plainText(verdict.say), ids };
  }

  /** Every one of these must be accepted. */
  play(...replies: Reply[]): this {
    for (const reply of replies) {
      const { kind, say } = this.reply(reply);
      if (kind === 'wrong' || kind === 'nudge') throw new Error(`${reply} was refused: ${say}`);
    }
    return this;
  }
}
