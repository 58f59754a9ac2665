import { multiplySchoolbookText, multiplyText } from '../../engine/fast/whole.ts';

const MULTIPLIERS = {
  schoolbook: multiplySchoolbookText,
  fast: multiplyText,
  bigint: (a: string, b: string): string => String(BigInt(a) * BigInt(b)),
};

export type Multiplier = keyof typeof MULTIPLIERS;

/** Browsers blur their clocks to as much as a millisecond. */
const LEAST_MS = 40;
/** A run this long is not worth repeating: warming up was a small part of it. */
const LONG_MS = 500;

/** The same patternless digits every time, from the Lehmer generator. */
function operand(digits: number, seed: number): string {
  let state = seed;
  const codes = new Uint8Array(digits).map(() => {
    state = (state * 48_271) % 2_147_483_647;
    return 48 + (state % 10);
  });
  return `7${new TextDecoder().decode(codes.subarray(1))}`;
}

function meanMs(work: () => unknown): number {
  const start = performance.now();
  for (let runs = 1; ; runs++) {
    work();
    const elapsed = performance.now() - start;
    if (elapsed >= LEAST_MS) return elapsed / runs;
  }
}

/** Milliseconds to multiply two numbers of this many digits, from text to text. */
export function timeProduct(kind: Multiplier, digits: number): number {
  const [a, b] = [operand(digits, 1), operand(digits, 2)];
  const work = (): string => MULTIPLIERS[kind](a, b);
  const cold = meanMs(work);
  return cold > LONG_MS ? cold : Math.min(cold, meanMs(work), meanMs(work));
}
