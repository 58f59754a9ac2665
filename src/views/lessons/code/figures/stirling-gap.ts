import { estimate } from '../../../../engine/stirling/series.ts';

const BITS = 160n;
const FEWEST_PLACES = 4;

export interface Point {
  /** How far above the whole number it lies. */
  readonly offset: number;
  readonly text: string;
  /** The count of digits that it gives. */
  readonly digits: bigint;
}

/** log₁₀ n! and Stirling's uncorrected estimate of it, around the nearest whole number. */
export interface Gap {
  readonly whole: bigint;
  readonly stirling: Point;
  readonly exact: Point;
}

function written(scaled: bigint, places: number): string {
  const size = scaled < 0n ? -scaled : scaled;
  const rounded = (size * 10n ** BigInt(places) + (1n << (BITS - 1n))) >> BITS;
  const text = String(rounded).padStart(places + 1, '0');
  return `${scaled < 0n ? '−' : ''}${text.slice(0, -places)}.${text.slice(-places)}`;
}

/** For n ≥ 1. */
export function gapAt(n: number): Gap {
  const { main, root, correction } = estimate(BigInt(n), BITS);
  const exact = n === 1 ? 0n : main + root + correction;
  const whole = (exact + (1n << (BITS - 1n))) >> BITS;
  const offsetOf = (scaled: bigint): number => Number(scaled - (whole << BITS)) / 2 ** Number(BITS);
  const gap = offsetOf(exact) - offsetOf(main + root);
  const places = Math.max(FEWEST_PLACES, 1 - Math.floor(Math.log10(gap)));
  const point = (scaled: bigint): Point => ({
    offset: offsetOf(scaled),
    text: written(scaled, places),
    digits: (scaled >> BITS) + 1n,
  });
  return { whole, stirling: point(main + root), exact: point(exact) };
}
