import { firstBlankStep, type Help } from '../../lessons/turn/help.ts';
import type { Position, Reply, Slip, Verdict } from '../../lessons/turn/question.ts';
import type { Desk } from '../../lessons/turn/scene.ts';
import { hintOf, HINTS, judge, taskAt, type Task } from '../../lessons/turn/task.ts';
import { digitsOf, readTyped } from '../../lessons/turn/typing.ts';

export interface Setting extends Desk {
  readonly help: Help;
  onstep(step: number): void;
  onslip(slip: Slip): void;
  ondone(mistakes: readonly Slip[]): void;
}

export interface Feedback {
  readonly kind: Verdict['kind'] | 'hint';
  readonly say: string;
}

/** One go at a problem. It reads its setting afresh, so the language or the help may change. */
export class Attempt {
  position: Position = $state.raw({ step: 0, part: 0 });
  typed = $state('');
  hints = $state(0);
  slips: readonly Slip[] = $state.raw([]);
  /** How many questions the learner has answered. */
  answered = $state(0);
  /** Whether the position was reached by going on, which is animated. */
  onward = $state(false);
  #said: (Feedback & Pick<Desk, 'words'>) | undefined = $state.raw();
  #history: readonly Position[] = $state.raw([]);
  #reported = false;
  readonly #setting: () => Setting;

  readonly task: Task | undefined = $derived.by(() => this.#taskAt(this.position));

  /** The step on the paper: the one being asked about, or else the one being shown. */
  readonly shownStep: number = $derived.by(() =>
    Math.min(this.position.step + 1, this.#setting().trace.length),
  );

  readonly done: boolean = $derived.by(() => this.position.step === this.#setting().trace.length);

  readonly feedback: Feedback | undefined = $derived.by(() => {
    if (this.#said?.words === this.#setting().words) return this.#said;
    if (!this.task || this.hints === 0) return undefined;
    return { kind: 'hint', say: hintOf(this.task, this.hints) };
  });

  constructor(setting: () => Setting, step: number) {
    this.#setting = setting;
    this.position = { step: Math.max(0, Math.min(step, setting().trace.length)), part: 0 };
  }

  get canUndo(): boolean {
    return this.#history.length > 0;
  }

  readonly type = (text: string): void => {
    const { trace, words } = this.#setting();
    const { digits, refused } = readTyped(text, trace.base);
    this.typed = digits;
    if (!refused) return;
    const highest = digitsOf(trace.base).slice(-1).join('');
    this.#said = { kind: 'nudge', say: words.turn.notADigit(highest), words };
  };

  readonly reply = (reply: Reply): void => {
    if (!this.task || reply === '') return;
    const { words } = this.#setting();
    const verdict = judge(this.task, reply);
    if ('slip' in verdict && verdict.slip) this.#slip(verdict.slip);
    this.typed = '';
    if ('to' in verdict) {
      this.answered++;
      this.#advance(verdict.to);
    }
    const echo = verdict.kind === 'wrong' && typeof reply === 'string';
    const said = echo ? [words.turn.youWrote(reply), verdict.say] : [verdict.say];
    this.#said = { kind: verdict.kind, say: said.join(words.framing.betweenSentences), words };
  };

  /** Checks what is typed, or passes a step that asks nothing. */
  readonly enter = (): void => {
    if (this.task) this.reply(this.typed);
    else if (!this.done) this.#advance({ step: this.shownStep, part: 0 });
  };

  readonly hint = (): void => {
    if (!this.task) return;
    // Being told the step is no mistake, but the problem was not solved unaided.
    if (this.hints === HINTS - 1) this.#slip({ step: this.shownStep, ids: [] });
    this.hints = Math.min(HINTS, this.hints + 1);
    this.#said = undefined;
  };

  readonly undo = (): void => {
    const previous = this.#history.at(-1);
    if (!previous) return;
    this.#history = this.#history.slice(0, -1);
    this.#move(previous);
  };

  readonly restart = (): void => {
    [this.#history, this.slips, this.answered, this.#reported] = [[], [], 0, false];
    this.#move({ step: 0, part: 0 });
  };

  #slip(slip: Slip): void {
    this.slips = [...this.slips, slip];
    this.#setting().onslip(slip);
  }

  #taskAt(position: Position): Task | undefined {
    const setting = this.#setting();
    const blank = position.step + 1 >= firstBlankStep(setting.trace, setting.help);
    return blank ? taskAt(setting, position) : undefined;
  }

  #advance(to: Position): void {
    const setting = this.#setting();
    const { length } = setting.trace;
    this.#history = [...this.#history, this.position];
    // A last step that asks nothing is the ending itself.
    const ends = to.step === length - 1 && !this.#taskAt(to);
    this.#move(ends ? { step: length, part: 0 } : to);
    this.onward = true;
    if (!this.done || this.#reported) return;
    this.#reported = true;
    setting.ondone(this.slips);
  }

  #move(to: Position): void {
    const moved = to.step !== this.position.step;
    [this.position, this.typed, this.hints, this.#said] = [to, '', 0, undefined];
    this.onward = false;
    if (moved) this.#setting().onstep(to.step);
  }
}
