/**
 * Stirling's series in fixed point:
 *
 *   log₁₀ n! = n·log₁₀(n/e) + ½·log₁₀(2πn) + (1/12n − 1/360n³ + …) / ln 10
 *
 * The series diverges, but wherever it is cut the error is less than the first term left out.
 */
import { constantsAt, ln } from './fixed-point.ts';

/** Each field is scaled by 2^bits. The three terms add up to within `error` of log₁₀ n!. */
export interface Estimate {
  readonly main: bigint;
  readonly root: bigint;
  readonly correction: bigint;
  readonly error: bigint;
}

/** 1, 2, 16, 272, …: the Bernoulli numbers with their denominators cleared. */
function tangentNumber(k: number): bigint {
  // Seidel's triangle: each row holds the running sums of the row above, read backwards.
  let row = [1n];
  while (row.length < 2 * k) {
    let sum = 0n;
    row = [0n, ...row.reverse().map((entry) => (sum += entry))];
  }
  return row[row.length - 1];
}

/** The size of the k-th correction term: 1/12n, 1/360n³, 1/1260n⁵, … */
function correctionTerm(n: bigint, k: number, bits: bigint): bigint {
  const odd = BigInt(2 * k - 1);
  const four = 4n ** BigInt(k);
  return (tangentNumber(k) << bits) / (odd * four * (four - 1n) * n ** odd);
}

export function estimate(n: bigint, bits: bigint): Estimate {
  const { ln2, ln10, lnTwoPi } = constantsAt(bits);
  const lnN = ln(n << bits, bits, ln2);
  const toLog10 = (natural: bigint): bigint => (natural << bits) / ln10;

  let correction = 0n;
  let term = correctionTerm(n, 1, bits);
  // The terms shrink until k is about πn.
  for (let k = 1; term > 0n && k < 3n * n; term = correctionTerm(n, ++k, bits)) {
    correction += k % 2 === 1 ? term : -term;
  }
  // ln 2 is off by under 2·bits units; ln n takes it up to 53 times, and is multiplied by n.
  const rounding = 1024n * bits * n;
  return {
    main: toLog10(n * (lnN - (1n << bits))),
    root: toLog10((lnTwoPi + lnN) / 2n),
    correction: toLog10(correction),
    error: rounding + term,
  };
}
