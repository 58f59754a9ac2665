/**
 * n! from its prime powers. 10! = 2⁸·3⁴·5²·7, and without its two tens that is 2⁶·3⁴·7. Sorting the
 * primes by the binary digits of their exponents gives ((2·3)²·2)²·7, so most of the work is squaring.
 */
import { printLimbs } from './convert.ts';
import { timesPowerOfTen } from './decimal-text.ts';
import { ONE } from './limbs.ts';
import { multiply } from './multiply.ts';
import { bigIntProduct, limbProduct, packed } from './product-tree.ts';
import { stage, type Progress } from './progress.ts';
import { THRESHOLDS } from './thresholds.ts';

/** 18! is the last factorial below 2^53. */
const LAST_IN_A_DOUBLE = 18;

/** The sieve of Eratosthenes, for n ≥ 2. */
function primesUpTo(n: number): number[] {
  const composite = new Uint8Array(n + 1);
  const primes = [2];
  for (let odd = 3; odd <= n; odd += 2) {
    if (composite[odd]) continue;
    primes.push(odd);
    if (odd > n / odd) continue;
    for (let multiple = odd * odd; multiple <= n; multiple += 2 * odd) composite[multiple] = 1;
  }
  return primes;
}

/** Legendre's formula. */
function exponentInFactorial(prime: number, n: number): number {
  let exponent = 0;
  for (let rest = n; rest >= prime; exponent += rest) rest = Math.floor(rest / prime);
  return exponent;
}

function byPrimePowers(n: number, progress?: Progress): string {
  const tens = exponentInFactorial(5, n);
  const primesByBit: number[][] = [];
  for (const prime of primesUpTo(n)) {
    const exponent = exponentInFactorial(prime, n) - (10 % prime === 0 ? tens : 0);
    for (let bit = 0; exponent >> bit > 0; bit++) {
      primesByBit[bit] ??= [];
      if ((exponent >> bit) & 1) primesByBit[bit].push(prime);
    }
  }
  let result = ONE;
  for (let bit = primesByBit.length - 1; bit >= 0; bit--) {
    // Each round takes about as long as all those before it.
    const round = stage(progress, 2 ** -(bit + 1), 2 ** -bit);
    const primes = limbProduct(packed(primesByBit[bit]));
    round?.(0.3);
    const square = multiply(result, result, stage(round, 0.3, 0.6));
    result = multiply(square, primes, stage(round, 0.6, 1));
  }
  return timesPowerOfTen(printLimbs(result), tens);
}

export function factorialText(n: number, progress?: Progress): string {
  if (n >= THRESHOLDS.primeFactorial) return byPrimePowers(n, progress);
  const factors: number[] = [];
  for (let k = 2; k <= n; k++) factors.push(k);
  const words = packed(factors);
  return String(n <= LAST_IN_A_DOUBLE ? words[0] : bigIntProduct(words));
}
