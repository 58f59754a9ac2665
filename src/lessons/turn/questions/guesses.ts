// A digit of a long division's quotient. The learner's own guess takes the place of the engine's:
// a wrong one is multiplied out, and subtracted if it can be, until the paper shows what is amiss.

import { difference, isLess, multiple, type Limbs } from '../../../engine/limbs/limbs.ts';
import type { EventOf } from '../../../engine/trace/events.ts';
import { cellsOfNumber, writeNumber } from '../../../paper/layouts/numbers.ts';
import { drawOperator } from '../../../paper/layouts/operands.ts';
import type { Cell, Mark } from '../../../paper/marks.ts';
import { Pen } from '../../../paper/pen.ts';
import type { Question, Reply, Verdict } from '../question.ts';
import { blankAt, type Scene } from '../scene.ts';
import { valueOfTyped } from '../typing.ts';

interface Round {
  readonly at: number;
  readonly part: Limbs;
  readonly digit: number;
  /** The step that checks the right digit. A zero has none. */
  readonly checkStep?: number;
  /** The method's own estimate. Nobody is wrong to try as much. */
  readonly estimate: number;
}

type Guessed = EventOf<'estimate' | 'correct' | 'zero'>;

function roundOf(event: Guessed, scene: Scene): Round {
  if (event.kind === 'zero') return { at: event.at, part: event.part, digit: 0, estimate: 0 };
  for (let checkStep = scene.step + 1; ; checkStep++) {
    const check = scene.eventOf(checkStep);
    if (check?.kind === 'check' && check.fits)
      return {
        at: event.at,
        part: check.part,
        digit: check.guess,
        checkStep,
        estimate: event.guess,
      };
  }
}

/** Where a guess's multiple ends. A zero has no row of its own in most schools, and borrows the next. */
function placeOfMultiple(round: Round, guess: number, scene: Scene): Cell | undefined {
  if (round.checkStep !== undefined) return scene.cellOf('second', round.checkStep);
  const { grid } = scene.sheet;
  const [partEnd] = scene.written().flatMap(({ role, from }) => (role === 'result' ? from : []));
  const { length } = multiple(scene.working.operands[1], guess, scene.base);
  if (partEnd.column - length + 1 < grid.whole.left) return undefined;
  // A multiple's row is the one above the next rule.
  for (let row = partEnd.row + 1; row < grid.whole.bottom; row++) {
    if (grid.kindOf(row) === 'full' && grid.kindOf(row + 1) === 'rule')
      return { row, column: partEnd.column };
  }
  return undefined;
}

function judgeGuess(reply: Reply, round: Round, scene: Scene): Verdict | undefined {
  const { say, step, base } = scene;
  const { digit, checkStep, estimate } = round;
  const guess = Number(valueOfTyped(String(reply), base));
  const [part, divisor] = figuresOf(round, scene);
  if (guess >= base) return scene.wrong(say.onePlace(scene.plain(base - 1)));
  const ids = scene.mistakesIn(scene.cellOf('result'), String(reply));
  const trying = { kind: 'trying', say: say.tryIt(scene.figure('result', guess)) } as const;
  if (guess === digit)
    return checkStep === undefined
      ? undefined
      : { ...trying, to: { step: checkStep - 1, part: 0 } };
  if (!placeOfMultiple(round, guess, scene))
    return ids.length > 0 ? scene.looksLike(ids) : scene.wrong(say.doesNotFit(divisor, part));

  const slip = guess < digit || guess > estimate ? { step, ids } : undefined;
  return { ...trying, to: { step: step - 1, part: 0, guess }, slip };
}

function figuresOf({ part }: Round, scene: Scene): [part: string, divisor: string] {
  return [scene.figure('first', part), scene.figure('second', scene.working.operands[1])];
}

function askDigit(round: Round, scene: Scene): Question {
  const [part, divisor] = figuresOf(round, scene);
  const { asks, prompts } = scene.say;
  const event = scene.eventOf(scene.step);
  const rough = event?.kind === 'estimate' && event.ignored > 0;
  return {
    prompt: prompts.quotient(divisor, part),
    place: scene.power(round.at),
    blank: blankAt(scene.cellOf('result'), 'result'),
    answer: scene.typed(round.digit),
    ask: rough
      ? asks.estimate(
          scene.figure('second', event.leadingDivisor),
          scene.figure('first', event.leadingPart),
        )
      : asks.quotient(divisor, part),
    toldAt: round.checkStep,
    respond: (reply) => judgeGuess(reply, round, scene),
  };
}

export function askQuotient(event: Guessed, scene: Scene): Question[] {
  const question = askDigit(roundOf(event, scene), scene);
  return [event.kind === 'correct' ? { ...question, prompt: scene.say.prompts.smaller } : question];
}

export function askMultiple(scene: Scene, guess: number, part: Limbs, end: Cell): Question {
  const divisor = scene.working.operands[1];
  const product = `${scene.figure('result', guess)} ${scene.style.times} ${scene.figure('second', divisor)}`;
  const answer = multiple(divisor, guess, scene.base);
  return {
    prompt: scene.say.prompts.product(product),
    blank: blankAt(end, 'second', Math.max(part.length, answer.length)),
    answer: scene.typed(answer),
    ask: `${product} = ?`,
  };
}

export function askLeft(scene: Scene, part: Limbs, taken: Limbs, end: Cell): Question {
  return {
    prompt: scene.say.prompts.left,
    blank: blankAt(end, 'first', part.length),
    answer: scene.typed(difference(part, taken, scene.base)),
    ask: `${scene.figure('first', part)} − ${scene.figure('second', taken)} = ?`,
  };
}

/** Multiply, subtract if that can be done, then guess again with the evidence still on the paper. */
export function playOut(event: Guessed, guess: number, scene: Scene): Question[] {
  const round = roundOf(event, scene);
  const { page, grid } = scene.sheet;
  const { base, say, step } = scene;
  const taken = multiple(scene.working.operands[1], guess, base);
  const end = placeOfMultiple(round, guess, scene);
  if (!end) return askQuotient(event, scene);
  const leftEnd = { row: end.row + 2, column: end.column };
  const [part, divisor] = figuresOf(round, scene);
  const tooBig = isLess(round.part, taken);
  const again = askDigit(round, scene);

  const pen = new Pen(grid.whole, step);
  const drawn = (): readonly Mark[] => pen.finish().marks;
  pen.step = step - 1;
  pen.write(scene.cellOf('result'), scene.typed(guess), { role: 'result', look: 'pending' });
  const own = { toldAt: 0, sources: scene.written(round.checkStep)[0].from };
  const multiply = { ...askMultiple(scene, guess, round.part, end), ...own, marks: drawn() };
  writeNumber(pen, page, end, taken, { role: 'second', look: tooBig ? 'rejected' : undefined });
  const tried = scene.figure('result', guess);
  if (tooBig) {
    const prompt = say.prompts.tooBig(tried, scene.figure('second', taken), part);
    return [multiply, { ...again, prompt, marks: drawn() }];
  }

  if (page.style.divisionMinus)
    drawOperator(pen, page, { row: end.row, column: end.column - round.part.length }, '−');
  pen.rule(end.row + 1, end.column - round.part.length + 1, end.column);
  const sources = cellsOfNumber(end, taken.length);
  const subtract = {
    ...askLeft(scene, round.part, taken, leftEnd),
    ...own,
    sources,
    marks: drawn(),
  };
  const left = difference(round.part, taken, base);
  writeNumber(pen, page, leftEnd, left, { role: 'first', look: 'rejected' });
  const prompt = say.prompts.tooSmall(tried, scene.figure('first', left), divisor);
  return [multiply, subtract, { ...again, prompt, marks: drawn() }];
}
