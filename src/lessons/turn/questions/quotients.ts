import { shifted, type Limbs } from '../../../engine/limbs/limbs.ts';
import type { EventOf } from '../../../engine/trace/events.ts';
import type { Question } from '../question.ts';
import { blankAt, type Askers, type Scene } from '../scene.ts';
import { askLeft, askMultiple, askQuotient } from './guesses.ts';

type LongKinds = 'estimate' | 'correct' | 'zero' | 'check' | 'subtract' | 'bring-down';

function divisorOf(scene: Scene, shift = 0): string {
  return scene.figure('second', shifted(scene.working.operands[1], shift));
}

function askTrial({ shift, fits, before }: EventOf<'trial'>, scene: Scene): Question[] {
  const { say } = scene;
  const [divisor, held] = [divisorOf(scene, shift), scene.figure('first', before)];
  const decide: Question = {
    prompt: say.prompts.fits(divisor, held),
    place: scene.power(shift),
    answer: fits,
    ask: say.asks.fits,
    respond: (reply) =>
      reply === fits
        ? undefined
        : scene.wrong((fits ? say.doesFit : say.doesNotFit)(divisor, held)),
  };
  if (!fits) return [decide];
  const taken: Limbs = shifted(scene.working.operands[1], shift);
  return [decide, askLeft(scene, before, taken, scene.cellOf('first'))];
}

/** What is left after the short division's step before this one. */
function leftOver(scene: Scene, step: number): Pick<Question, 'answer' | 'ask'> | undefined {
  const event = scene.eventOf(step);
  if (event?.kind === 'trim') return leftOver(scene, step - 1);
  if (event?.kind !== 'divide') return undefined;
  const taken = `${scene.figure('result', event.limb)} ${scene.style.times} ${divisorOf(scene)}`;
  return {
    answer: scene.typed(event.left),
    ask: `${scene.figure('first', event.part)} − ${taken} = ?`,
  };
}

export const quotients: Askers<LongKinds | 'trial' | 'divide' | 'pass' | 'remainder'> = {
  estimate: askQuotient,
  correct: askQuotient,
  zero: askQuotient,
  trial: askTrial,
  check: ({ guess, part }, scene) => [askMultiple(scene, guess, part, scene.cellOf('second'))],
  subtract: ({ part, multiple }, scene) => [askLeft(scene, part, multiple, scene.cellOf('first'))],

  'bring-down'({ at, limb, appended, untouched }, scene) {
    if (appended || untouched) return [];
    return [
      {
        prompt: scene.say.prompts.bringDown,
        place: scene.power(at),
        blank: blankAt(scene.cellOf('first'), 'first'),
        answer: scene.typed(limb),
        ask: scene.say.asks.bringDown,
      },
    ];
  },

  divide({ at, part, limb }, scene) {
    const [whole, divisor] = [scene.figure('first', part), divisorOf(scene)];
    return [
      {
        prompt: scene.say.prompts.divide(divisor),
        place: scene.power(at),
        blank: blankAt(scene.cellOf('result'), 'result'),
        answer: scene.typed(limb),
        ask: scene.say.asks.quotient(divisor, whole),
      },
    ];
  },

  pass(_, scene) {
    const left = leftOver(scene, scene.step - 1);
    if (!left) return [];
    return [
      { ...left, prompt: scene.say.prompts.pass, blank: blankAt(scene.cellOf('carry'), 'carry') },
    ];
  },

  remainder(_, scene) {
    const left = leftOver(scene, scene.step - 1);
    if (!left) return [];
    // Beside the quotient it would pass for one more digit, so it is written like the others.
    const { row, column } = scene.sheet.layout.operandCell(0, 0);
    const blank = blankAt({ row, column: column + 1, slot: 'prefix' }, 'carry');
    const sources = [0, 1].map((operand) => scene.sheet.layout.operandCell(operand, 0));
    return [{ ...left, prompt: scene.say.prompts.remainder, blank, sources }];
  },
};
