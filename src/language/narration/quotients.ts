import { isZero, shifted } from '../../engine/limbs/limbs.ts';
import { plus, times } from '../../engine/limbs/whole.ts';
import { limbInPlace, remainderAfter } from '../numbers.ts';
import type { Tellers, Voice } from './voice.ts';

type LongKinds =
  'take' | 'bring-down' | 'point' | 'estimate' | 'check' | 'correct' | 'subtract' | 'zero';
type Kinds = LongKinds | 'remainder' | 'period' | 'cut-off' | 'divide' | 'pass' | 'shift' | 'trial';

function divisorOf(voice: Voice, shift = 0): string {
  return voice.figure('second', shifted(voice.working.operands[1], shift));
}

/** `part ÷ divisor`, as the question that the step asks. */
function asked(part: string, voice: Voice): string {
  return `${part} ${voice.notation.divide} ${divisorOf(voice)}`;
}

function quotientSoFar(voice: Voice): string {
  const { arrays, places } = voice.trace.stateAt(voice.step);
  return voice.decimal('result', arrays.c.map(Number), places);
}

export const quotients: Tellers<Kinds> = {
  take({ at, part }, voice) {
    const { division } = voice.words;
    const taken = voice.amount('first', part, voice.power(at));
    const fits = voice.trace.eventAt(voice.step).kind !== 'zero';
    return [
      asked(taken.figure, voice),
      fits ? division.take(taken, divisorOf(voice)) : division.takeWhole(taken),
    ];
  },

  'bring-down'({ at, limb, appended, untouched, part }, voice) {
    const { division } = voice.words;
    const grown = voice.amount('first', part, voice.power(at));
    const next = untouched ? division.takeNext : division.bringDown;
    return [
      asked(grown.figure, voice),
      appended ? division.appendZero(grown) : next(voice.figure('first', limb), grown),
    ];
  },

  point: (_, voice) => [
    quotientSoFar(voice) + voice.notation.decimalMark,
    voice.words.division.point(voice.notation.decimalMark),
  ],

  estimate({ at, guess, leadingPart, leadingDivisor, ignored, capped }, voice) {
    const { division } = voice.words;
    const [part, divisor] = [
      voice.figure('first', leadingPart),
      voice.figure('second', leadingDivisor),
    ];
    const count = voice.amount('result', guess);
    const equation = `${part} ${voice.notation.divide} ${divisor} → ${count.figure}`;
    if (ignored === 0) return [equation, division.fits(part, divisor, count, voice.power(at))];
    return [equation, (capped ? division.guessCapped : division.guess)(part, divisor, count)];
  },

  check({ guess, multiple, part, fits }, voice) {
    const { division } = voice.words;
    const product = voice.figure('second', multiple);
    return [
      `${voice.figure('result', guess)} ${voice.notation.times} ${divisorOf(voice)} = ${product}`,
      (fits ? division.checkFits : division.checkTooBig)(product, voice.figure('first', part)),
    ];
  },

  correct({ guess }, voice) {
    const lowered = voice.figure('result', guess);
    return [`${voice.plain(guess + 1)} − 1 = ${lowered}`, voice.words.division.correct(lowered)];
  },

  subtract({ at, part, multiple, left }, voice) {
    const { division } = voice.words;
    const rest = voice.amount('first', left, voice.power(at));
    return [
      `${voice.figure('first', part)} − ${voice.figure('second', multiple)} = ${rest.figure}`,
      isZero(left) ? division.subtractAll : division.subtract(rest, divisorOf(voice)),
    ];
  },

  zero({ at, part }, voice) {
    const [small, divisor] = [voice.figure('first', part), divisorOf(voice)];
    return [`${small} < ${divisor}`, voice.words.division.zero(small, divisor, voice.power(at))];
  },

  remainder({ left }, voice) {
    const [rest, divisor] = [voice.figure('first', left), divisorOf(voice)];
    const product = `${quotientSoFar(voice)} ${voice.notation.times} ${divisor}`;
    return [
      `${product} + ${rest} = ${voice.operand(0)}`,
      voice.words.division.remainder(rest, divisor),
    ];
  },

  period({ length, left }, voice) {
    const rest = voice.figure('first', left);
    return [`${rest} → … → ${rest}`, voice.words.division.period(rest, length)];
  },

  'cut-off': ({ places }, voice) => [
    `${quotientSoFar(voice)}…`,
    voice.words.division.cutOff(places),
  ],

  divide({ at, part, limb, left }, voice) {
    const [whole, share] = [
      voice.amount('first', part, voice.power(at)),
      voice.amount('result', limb, voice.power(at)),
    ];
    const rest = left > 0 ? voice.figure('carry', left) : undefined;
    return [
      `${asked(whole.figure, voice)} = ${share.figure}${rest ? remainderAfter(rest, voice.notation) : ''}`,
      voice.words.division.shortStep(whole, divisorOf(voice), share, rest),
    ];
  },

  pass({ from, left }, voice) {
    const next = voice.working.operands[0][from - 1];
    const worth = times(left, voice.base);
    const part = voice.amount('first', plus(worth, next), voice.power(from - 1));
    return [
      `${voice.figure('carry', worth)} + ${voice.figure('first', next)} = ${part.figure}`,
      voice.words.division.pass(voice.amount('carry', left, voice.power(from)), part),
    ];
  },

  shift({ shift, first }, voice) {
    const { division } = voice.words;
    const [divisor, padded, worth] = [
      divisorOf(voice),
      divisorOf(voice, shift),
      limbInPlace(1, shift, voice.base),
    ];
    const padding = shift > 0 ? division.pad(divisor, padded, worth) : division.noPadding(divisor);
    return [
      `${divisor} ${voice.notation.times} ${worth} = ${padded}`,
      first ? padding : division.slide(padded, worth),
    ];
  },

  trial({ shift, fits, count, before, left }, voice) {
    const { division } = voice.words;
    const [held, padded, tally] = [
      voice.figure('first', before),
      divisorOf(voice, shift),
      voice.amount('result', count),
    ];
    if (!fits)
      return [`${held} < ${padded}`, division.trialFails(padded, tally, voice.power(shift))];
    return [
      `${held} − ${padded} = ${voice.figure('first', left)}`,
      division.trialFits(padded, tally),
    ];
  },
};
