// The line under a working. It holds what the columns cannot say truthfully, such as the sign: the
// columns of 5 − 6 show 6 − 5 = 1, and only the footer says −1.

import { isPacked, paddedNumeral } from '../engine/limbs/convert.ts';
import { isFactorialMethod } from '../engine/methods/ids.ts';
import { isArithmetic } from '../engine/problem/problem.ts';
import { answerText, decimalText, problemText, relationSign } from '../language/numbers.ts';
import { plainText } from '../language/spans.ts';
import { NOTE_SIZES, textWidth } from './measure.ts';
import type { Page } from './page.ts';

const MOST_PRINTED_CHARACTERS = 28;

export interface FooterLine {
  readonly text: string;
  readonly step: number;
  /** The whole problem with its answer. */
  readonly final?: boolean;
}

function conclusion({ trace, style, words }: Page): string {
  const { problem, answer, base } = trace;
  const text = plainText(`${problemText(problem, style)} = ${answerText(answer, style, 21)}`);
  return base === 10 || isPacked(base) ? text : words.paper.inDecimal(text);
}

function printed({ end: { arrays, negative }, base, words }: Page, lowest: number): string {
  const limbs = arrays.c.slice(lowest, lowest + MOST_PRINTED_CHARACTERS).reverse();
  const digits = limbs
    .map((limb) => paddedNumeral(limb, base))
    .join('')
    .replace(/^0+(?=.)/, '');
  const cut = digits.length > MOST_PRINTED_CHARACTERS || lowest + limbs.length < arrays.c.length;
  return words.paper.printed(
    cut ? `…${digits.slice(-MOST_PRINTED_CHARACTERS)}` : `${negative ? '−' : ''}${digits}`,
  );
}

/** What the working on this page is for, when it is one of several. */
function purpose(page: Page): FooterLine | undefined {
  const { words, style, trace } = page;
  const [factor, sum, decrement] = [
    page.find('factor'),
    page.find('accumulate'),
    page.find('decrement'),
  ];
  const [group, swap, sign] = [page.find('group'), page.find('swap'), page.find('sign')];
  if (factor && trace.method !== 'factorial-countdown') {
    const { k } = factor.event;
    return { step: factor.step, text: `${k - 1}! ${style.times} ${k} = ${k}!` };
  }
  if (factor) return { step: factor.step, text: words.paper.timesCounter };
  if (sum) return { step: sum.step, text: words.paper.totalPlus(`${sum.event.k}!`) };
  if (decrement) return { step: decrement.step, text: words.paper.countDown };
  if (group) return { step: group.step, text: words.paper.groups[group.event.stage] };
  if (swap) return { step: swap.step, text: words.paper.willBeNegative };
  if (sign?.event.negative) return { step: sign.step, text: words.paper.willBeNegative };
  return sign && { step: sign.step, text: words.paper.withoutSigns };
}

function concludes({ trace, working }: Page): boolean {
  const { problem, method, base, workings } = trace;
  if (working.last < trace.length || method === 'factorial-digits') return false;
  const signed = isArithmetic(problem) && problem.operands.some((operand) => operand.negative);
  return signed || base !== 10 || workings.length > 1 || isFactorialMethod(method);
}

export function footerAt(page: Page, step: number): FooterLine | undefined {
  const { trace, working, style, base } = page;
  const event = step > 0 ? page.eventOf(step) : undefined;
  if (event?.kind === 'print' && step < trace.length)
    return { step, text: printed(page, event.at) };
  if (event?.kind === 'negate' && step < trace.length)
    return { step, text: page.words.paper.printed('−') };
  if (step === trace.length && concludes(page))
    return { step, text: conclusion(page), final: true };
  if (event?.kind === 'compare') {
    const [a, b] = working.operands.map((limbs) =>
      decimalText(limbs, page.end.places, base, style),
    );
    return { step, text: `${a} ${relationSign(event.order)} ${b}` };
  }
  const line = purpose(page);
  return line && line.step <= step ? line : undefined;
}

/** The width of each line that the footer will show, so that room can be kept for the widest. */
export function footerWidths(page: Page): number[] {
  const { first, last } = page.working;
  const steps = [
    first,
    page.find('sign')?.step,
    page.find('compare')?.step,
    Math.max(first, last - 1),
    last,
  ];
  return steps.flatMap((step) => {
    const line = step === undefined ? undefined : footerAt(page, step);
    return line ? textWidth(line.text, NOTE_SIZES[line.final ? 'conclusion' : 'label']) : [];
  });
}
