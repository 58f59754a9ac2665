import { factorialDigits } from '../../../engine/stirling/digits.ts';
import type { Trace } from '../../../engine/trace/trace.ts';
import { spanIndexAt } from '../../../engine/trace/search.ts';

/** How far a factorial has come: `factors` of them are multiplied, and the product has `digits`. */
export interface Progress {
  readonly factors: number;
  readonly digits: bigint;
  /** The product, written out. */
  readonly name: string;
}

const SAMPLES = 180;

/** Stirling's formula without its corrections. It gives 0 digits for n = 1. */
export function estimatedDigits(n: number): number {
  return Math.floor(n * Math.log10(n / Math.E) + Math.log10(2 * Math.PI * n) / 2) + 1;
}

/** Whole numbers from 1 to `last`: all of them if they are few, else spread evenly by ratio. */
export function samplesTo(last: number): number[] {
  if (last <= SAMPLES) return Array.from({ length: last }, (_, index) => index + 1);
  const spread = Array.from({ length: SAMPLES }, (_, index) =>
    Math.round(last ** (index / SAMPLES)),
  );
  return [...new Set([...spread, last])];
}

/** The digits after so many factors. Counting down takes the large ones first, so its curve is higher. */
export function digitsAfter({ method }: Trace, n: number): (factors: number) => bigint {
  if (method !== 'factorial-countdown') return factorialDigits;
  const digits = [1n];
  for (let k = n, product = 1n; k > 0; k--) {
    product *= BigInt(k);
    digits.push(BigInt(String(product).length));
  }
  return (factors) => digits[factors];
}

/** A factor counts from the last step of its multiplication. */
function factorsDone(trace: Trace, n: number, step: number): number {
  if (trace.method === 'factorial-digits') return step === trace.length ? n : 0;
  const { topic, first, last } = trace.phases[spanIndexAt(trace.phases, step)];
  if (topic.kind !== 'factor') return step > 1 || n < 2 ? n : 0;
  const multiplication = trace.workings[spanIndexAt(trace.workings, first)];
  const pending = step < Math.min(multiplication.last, last) ? 1 : 0;
  return (trace.method === 'factorial-countdown' ? n - topic.k + 1 : topic.k) - pending;
}

export function progressAt(
  trace: Trace,
  n: number,
  step: number,
  digitsOf: (factors: number) => bigint,
): Progress | undefined {
  const factors = factorsDone(trace, n, step);
  const started = trace.method === 'factorial-digits' ? step === trace.length : step > 0;
  if (!started) return undefined;
  if (trace.method !== 'factorial-countdown' || factors === n) {
    const k = Math.min(n, Math.max(1, factors));
    return { factors: k, digits: digitsOf(k), name: `${k}!` };
  }
  const lowest = n - factors + 1;
  const name = ['1', `${n}`, `${n} × ${lowest}`].at(factors) ?? `${n} × … × ${lowest}`;
  return { factors, digits: digitsOf(factors), name };
}
