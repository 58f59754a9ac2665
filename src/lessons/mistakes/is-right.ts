import type { Answer } from '../../engine/answer.ts';
import type { Operand, Problem } from '../../engine/problem/problem.ts';
import { isNegative, sameAnswer, writtenOf, type Written } from './written.ts';

/** Past this, only the quotient's usual spelling is recognised. */
const MOST_DIGITS = 20_000;
/** 0.16… shows where 1 ÷ 6 is going, and 0.1… does not. */
const LEAST_PLACES_BEFORE_ELLIPSIS = 2;

const tenTo = (power: number): bigint => 10n ** BigInt(power);

/** 0.(3), 0.3(33) and 0.333… all spell 1 ÷ 3. */
function spellsQuotient([a, b]: readonly Operand[], given: Written, right: Written): boolean {
  const { whole, fraction, period, goesOn } = given;
  const lengths = [a.digits, b.digits, whole, fraction, period].map((digits) => digits.length);
  if (Math.max(...lengths, a.scale, b.scale) > MOST_DIGITS) return false;
  const negative = a.negative !== b.negative && a.digits !== '0';
  if (given.remainder !== '0' || isNegative(given) !== negative) return false;

  const dividend = BigInt(a.digits) * tenTo(b.scale + fraction.length);
  const divisor = BigInt(b.digits) * tenTo(a.scale);
  const left = dividend - BigInt(whole + fraction) * divisor;
  if (period) return left * (tenTo(period.length) - 1n) === BigInt(period) * divisor;
  if (!goesOn) return left === 0n;
  const known = right.fraction.length + right.period.length || Infinity;
  const enough = fraction.length >= Math.min(known, LEAST_PLACES_BEFORE_ELLIPSIS);
  return enough && left > 0n && left < divisor;
}

export function isRight(problem: Problem, given: Written, answer: Answer): boolean {
  const right = writtenOf(answer);
  if (sameAnswer(given, right)) return true;
  return problem.operation === 'divide' && spellsQuotient(problem.operands, given, right);
}
