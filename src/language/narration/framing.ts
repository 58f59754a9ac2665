import { limbWidth, paddedNumeral } from '../../engine/limbs/convert.ts';
import { resultOf } from '../../engine/trace/state.ts';
import { answerText, joined, problemText, shortened } from '../numbers.ts';
import { tinted } from '../spans.ts';
import type { Tellers, Voice } from './voice.ts';

type NumberKinds =
  'cut' | 'print' | 'sign' | 'group' | 'negate' | 'trim' | 'align' | 'scale' | 'count-places';
type FactorialKinds =
  'start' | 'factor' | 'accumulate' | 'decrement' | 'result' | 'term' | 'digit-count';

/** The working as one line, without the operands' signs. */
function workingText(voice: Voice): string {
  const { method, operands } = voice.working;
  const { times, divide } = voice.notation;
  const signs: Record<string, string> = { add: '+', sub: '−', mul: times, div: divide };
  return joined(
    operands.map((_, index) => voice.operand(index)),
    signs[method.slice(0, 3)],
  );
}

function typed({ trace, notation }: Voice): string {
  return problemText(trace.problem, notation);
}

export const framing: Tellers<NumberKinds | FactorialKinds> = {
  cut({ operand, at, limb }, voice) {
    const top = at === voice.working.operands[operand].length - 1;
    const text = top ? String(limb) : paddedNumeral(limb, voice.base);
    const value = voice.figure(operand === 0 ? 'first' : 'second', limb);
    return [`“${text}” → ${value}`, voice.words.framing.cut(text, at, limbWidth(voice.base))];
  },

  print({ limb, text }, voice) {
    const { framing: words } = voice.words;
    const first = voice.step === 1 || voice.trace.eventAt(voice.step - 2).kind !== 'print';
    const inner = text === String(limb) ? words.print : words.printPadded;
    return [
      `${voice.figure('result', limb)} → “${text}”`,
      first ? words.printTop : inner(text.length),
    ];
  },

  sign({ rule, negative }, voice) {
    const { framing: words } = voice.words;
    const sentences = {
      'same-signs': words.sameSigns,
      'different-signs': words.differentSigns,
      zero: words.zeroHasNoSign,
      'add-magnitudes': negative ? words.addNegatives : words.addMagnitudes,
      'subtract-magnitudes': words.subtractMagnitudes,
    };
    const plain = workingText(voice);
    const withRemainder = voice.trace.answer.remainder !== undefined;
    return [
      `${typed(voice)} ${withRemainder ? '→' : '='} ${negative ? `−(${plain})` : plain}`,
      sentences[rule],
    ];
  },

  group: ({ stage }, voice) => [workingText(voice), voice.words.framing.groups[stage]],

  negate({ onValue, onRemainder }, voice) {
    const { framing: words } = voice.words;
    const sentence = onValue
      ? onRemainder
        ? words.negateBoth
        : words.negate
      : words.negateRemainder;
    return [`${typed(voice)} = ${answerText(voice.trace.answer, voice.notation, 21)}`, sentence];
  },

  trim({ count }, voice) {
    const state = voice.trace.stateAt(voice.step);
    const result = voice.decimal('result', resultOf(state), state.places);
    const zeros = shortened(paddedNumeral(0, voice.base).repeat(Math.min(count, 30)));
    return [`${zeros}${result} = ${result}`, voice.words.columns.trim(count)];
  },

  align({ places, padded }, voice) {
    const { method, operands, negatives } = voice.working;
    const terms = operands.map((limbs, index) => {
      const term = voice.decimal(index === 0 ? 'first' : 'second', limbs, places);
      return negatives?.[index] ? `(−${term})` : term;
    });
    return [
      joined(terms, method === 'add' ? '+' : '−'),
      voice.words.framing[padded ? 'alignPadded' : 'align'](voice.notation.decimalMark),
    ];
  },

  scale: ({ places }, voice) => [
    workingText(voice),
    voice.words.framing.scale(places, voice.notation.decimalMark),
  ],

  'count-places'({ placesOfA, placesOfB }, voice) {
    const places = placesOfA + placesOfB;
    const sum = `${tinted('first', String(placesOfA))} + ${tinted('second', String(placesOfB))}`;
    return [
      `${sum} = ${tinted('result', String(places))}`,
      voice.words.framing.countPlaces(places),
    ];
  },

  start({ n, load }, voice) {
    const { framing: words } = voice.words;
    const value = voice.figure('result', load.c ?? []);
    if (voice.trace.method === 'factorial-sum')
      return [value, n === 0 ? words.emptySum : words.startSum];
    return [value, n < 2 ? words.startIsAll(n) : words.start];
  },

  factor({ k }, voice) {
    const { framing: words } = voice.words;
    const countsDown = voice.trace.method === 'factorial-countdown';
    return [
      workingText(voice),
      countsDown ? words.timesCounter(voice.operand(1)) : words.factor(k),
    ];
  },

  accumulate: ({ k }, voice) => [workingText(voice), voice.words.framing.accumulate(k)],
  decrement: (_, voice) => [workingText(voice), voice.words.framing.decrement],
  result: ({ n, load }, voice) => [
    `${n}! = ${voice.figure('result', load.c ?? [])}`,
    voice.words.framing.counterDone,
  ],

  term: ({ name, text }, voice) => [
    tinted('result', text.replace('.', voice.notation.decimalMark)),
    voice.words.framing.terms[name],
  ],

  'digit-count'({ n, text }, voice) {
    const { framing: words } = voice.words;
    const count = tinted('result', text);
    return n < 2
      ? [count, words.oneDigit(n)]
      : [`${BigInt(text) - 1n} + 1 = ${count}`, words.digitCount];
  },
};
