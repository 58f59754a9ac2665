import { answerOf } from '../../engine/answer.ts';
import { parseProblem } from '../../engine/problem/parse.ts';
import type { Catalogue } from '../../language/catalogue.ts';
import { checkAnswer } from '../../lessons/mistakes/diagnose.ts';
import type { Style } from '../../paper/styles.ts';
import { faultyOutputs } from './faulty-programs.ts';

export interface WrongCase {
  readonly problem: string;
  readonly expected: string;
  readonly given: string;
}

type Slip = keyof Catalogue['answer']['causes'];

/** Longer cases would hold up the page while the rules are tried. */
const LONGEST_DIAGNOSED = 100_000;
const NUMBERS = /^-?\d+( -?\d+)?$/;
const FLOATING = /^-?\d+(\.\d+)?(e[-+]?\d+)?$/i;

/** Slips in printing, which leave the arithmetic itself right. */
function printingSlip({ expected, given }: WrongCase): Slip | undefined {
  if (given.replace(/\b0+(?=\d)/g, '') === expected) return 'leadingZeros';
  if (given.replace(/-0\b/g, '0') === expected) return 'minusZero';
  if (given.replaceAll('-', '') === expected.replaceAll('-', '')) return 'sign';
  if (expected.startsWith(`${given} `)) return 'noRemainder';
  if (given.startsWith(`${expected} `) || given.endsWith(` ${expected}`)) return 'extraText';
  return [...given].reverse().join('') === expected ? 'reversed' : undefined;
}

/** Whether the output is the answer as a double holds it: rounded, or in full. */
function isRounded({ expected, given }: WrongCase): boolean {
  if (!FLOATING.test(given)) return false;
  const [right, printed] = [Number(expected), Number(given)];
  if (!Number.isFinite(right) || !Number.isFinite(printed)) return false;
  const error = Math.abs(printed / right - 1);
  // C++ prints six digits unless it is told otherwise.
  if (/[.e]/i.test(given)) return error < 1e-5;
  const digits = given.replace('-', '');
  const roundedForms = [15, 16, 17].map((length) =>
    Math.abs(printed)
      .toPrecision(length)
      .replace(/\.|e.*/g, '')
      .padEnd(digits.length, '0'),
  );
  const isDouble = BigInt(printed) === BigInt(given) || roundedForms.includes(digits);
  return !Number.isSafeInteger(right) && error < 1e-14 && isDouble;
}

/** Sentences for each known mistake that leads to this very output. Most slips follow none. */
export function likelyCauses(wrong: WrongCase, style: Style, words: Catalogue): string[] {
  const { problem, expected, given } = wrong;
  if (Math.max(problem.length, expected.length, given.length) > LONGEST_DIAGNOSED) return [];
  const slip = printingSlip(wrong);
  const causes = slip ? [words.answer.causes[slip]] : [];
  if (!slip && isRounded(wrong)) causes.push(words.answer.causes.floating);
  const parsed = parseProblem(problem, style).problem;
  const bugs = slip ? [] : faultyOutputs(parsed).filter(({ output }) => output === given);
  causes.push(...new Set(bugs.map(({ bug }) => words.answer.causes[bug])));
  if (!NUMBERS.test(given)) return causes;
  const [value, remainder] = expected.split(' ');
  const { matches } = checkAnswer(parsed, answerOf(value, remainder), given.replace(' ', ' r '), {
    style,
    words,
    decimal: false,
    places: 0,
  });
  return [...causes, ...matches.map(({ explanation }) => explanation)];
}
