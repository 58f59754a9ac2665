/** How many digits n! has, without computing n!: ⌊log₁₀ n!⌋ + 1. */
import { estimate } from './series.ts';

/** Decimal strings with the same number of places. The first three add up to `total` exactly. */
export interface StirlingTerms {
  /** n·log₁₀(n/e) */
  readonly main: string;
  /** ½·log₁₀(2πn) */
  readonly root: string;
  /** The rest of the series. */
  readonly correction: string;
  readonly total: string;
}

const FIRST_BITS = 96n;
const FEWEST_PLACES = 4;
/** 128 times a double's rounding error: ample for a dozen operations and an inexact `Math.log`. */
const DOUBLE_ERROR = 2 ** -46;

function floorByDoubles(n: number): number | undefined {
  const natural = n * (Math.log(n) - 1) + Math.log(2 * Math.PI * n) / 2 + 1 / (12 * n);
  const total = natural / Math.LN10;
  const error = total * DOUBLE_ERROR + 1 / (360 * n * n * n);
  const floor = Math.floor(total - error);
  return floor === Math.floor(total + error) ? floor : undefined;
}

/** Ends, because from n = 2 on n! is never a power of ten. */
function floorByFixedPoint(n: bigint): bigint {
  for (let bits = FIRST_BITS; ; bits *= 2n) {
    const { main, root, correction, error } = estimate(n, bits);
    const total = main + root + correction;
    const floor = (total - error) >> bits;
    if (floor === (total + error) >> bits) return floor;
  }
}

export function factorialDigits(n: number): bigint {
  if (n < 2) return 1n;
  return BigInt(floorByDoubles(n) ?? floorByFixedPoint(BigInt(n))) + 1n;
}

function withMark(scaled: bigint, places: number): string {
  const digits = (scaled < 0n ? -scaled : scaled).toString().padStart(places + 1, '0');
  return `${scaled < 0n ? '-' : ''}${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

/** For n ≥ 2. Takes more than four places when four would round the total to a whole number. */
export function stirlingTerms(n: number): StirlingTerms {
  const floor = factorialDigits(n) - 1n;
  for (let places = FEWEST_PLACES; ; places++) {
    const bits = FIRST_BITS + 4n * BigInt(places);
    const unit = 10n ** BigInt(places);
    const round = (term: bigint): bigint => (term * unit + (1n << (bits - 1n))) >> bits;
    const exact = estimate(BigInt(n), bits);
    const [main, root, correction] = [exact.main, exact.root, exact.correction].map(round);
    const total = main + root + correction;
    if (total / unit !== floor || total % unit === 0n) continue;
    return {
      main: withMark(main, places),
      root: withMark(root, places),
      correction: withMark(correction, places),
      total: withMark(total, places),
    };
  }
}
