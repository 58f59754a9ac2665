// Two ways to draw a faulty working: by pen on the right working's sheet, or by laying out a trace
// of the faulty steps.

import { cutIntoLimbs } from '../../engine/plan/packing.ts';
import { record } from '../../engine/trace/record.ts';
import { Replay } from '../../engine/trace/replay.ts';
import type { Script, Working } from '../../engine/trace/script.ts';
import { initialState, type State } from '../../engine/trace/state.ts';
import type { Trace } from '../../engine/trace/trace.ts';
import { Page } from '../../paper/page.ts';
import { Pen } from '../../paper/pen.ts';
import { Sheet } from '../../paper/sheet.ts';
import type { Drawing, Exercise } from './exercise.ts';

/** Sets the problem out, and hands the pen over. */
export function drawByPen(
  sheet: Sheet,
  answer: readonly number[],
  work: (pen: Pen) => void,
): Drawing {
  const { page, layout, grid } = sheet;
  const setUp = page.work[0].first - 1;
  const pen = new Pen(grid.whole, setUp);
  layout.draw(pen);
  pen.step = setUp + 1;
  work(pen);
  for (const [place, value] of answer.entries()) {
    const text = page.limbText(value, place, answer.length);
    pen.write(layout.resultCell(place), text, { role: 'result' });
  }
  const headers = sheet.frame(setUp).marks.filter((mark) => mark.kind === 'note');
  return { sheet, marks: [...headers, ...pen.finish().marks] };
}

/** Records faulty steps on the exercise's operands. Only the paper may read the result. */
export function faultyTrace(
  { trace, working, base }: Exercise,
  method: Working['method'],
  steps: (state: State) => Script,
): Trace {
  const opening = { method, operands: working.operands, scales: working.scales };
  const state = initialState(working.operands);
  function* script(): Script {
    yield* cutIntoLimbs(opening, base);
    yield* steps(state);
  }
  const recording = record(script(), opening, state, base);
  let slice = recording.next();
  while (!slice.done) slice = recording.next();
  const { checkpoints, ...outline } = slice.value;
  const replay = new Replay(checkpoints, base);
  return {
    ...trace,
    ...outline,
    eventAt: (index) => replay.eventOfStep(index + 1),
    stateAt: (step) => replay.stateAt(step),
    [Symbol.iterator]: () => replay.events(),
  };
}

export function drawTrace(trace: Trace, right: Sheet, style = right.page.style): Drawing {
  const working = trace.workings[trace.workings.length - 1];
  const sheet = new Sheet(new Page(trace, working, style, right.page.words));
  return { sheet, marks: sheet.frame(trace.length).marks };
}
