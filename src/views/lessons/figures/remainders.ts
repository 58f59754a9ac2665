import type { Limbs } from '../../../engine/limbs/limbs.ts';
import type { Trace } from '../../../engine/trace/trace.ts';

export interface Hop {
  readonly from: number;
  readonly to: number;
  /** The decimal place that was written on the way. */
  readonly digit: number;
}

export interface Walk {
  readonly divisor: number;
  /** From the remainder of the ones place onwards. */
  readonly remainders: readonly number[];
  readonly hops: readonly Hop[];
}

const valueOf = (digits: Limbs): number => digits.reduceRight((sum, digit) => sum * 10 + digit, 0);

/** The remainders that a division of whole numbers has met by a step. */
export function walkAt(trace: Trace, step: number): Walk {
  const divisor = valueOf(trace.stateAt(0).arrays.b);
  const rounds = Array.from({ length: step }, (_, index) => trace.eventAt(index)).flatMap(
    (event) => {
      if ((event.kind !== 'zero' && event.kind !== 'subtract') || event.at > 0) return [];
      if (event.kind === 'zero') return { digit: 0, left: valueOf(event.part) };
      return { digit: valueOf(event.multiple) / divisor, left: valueOf(event.left) };
    },
  );
  const remainders = rounds.map(({ left }) => left);
  const hops = rounds
    .slice(1)
    .map(({ digit, left }, index) => ({ from: remainders[index], to: left, digit }));
  return { divisor, remainders, hops };
}
