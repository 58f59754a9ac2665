import type { Answer } from '../../engine/answer.ts';
import { withoutLeadingZeros } from '../../engine/problem/numeral.ts';

/** An answer taken apart. All digits are decimal. */
export interface Written {
  readonly negative: boolean;
  /** Without zeros in front. */
  readonly whole: string;
  /** The places before any period. */
  readonly fraction: string;
  readonly period: string;
  /** It ends in an ellipsis. */
  readonly goesOn: boolean;
  /** Signed, and `0` when there is none. */
  readonly remainder: string;
}

export function writtenOf({ value, remainder = '0' }: Answer): Written {
  const [, sign, whole, fraction = '', period = '', dots] =
    /^(-?)(\d+)(?:\.(\d*))?(?:\((\d+)\))?(\.{2,})?$/.exec(value) ?? [];
  return {
    negative: sign === '-',
    whole: withoutLeadingZeros(whole),
    fraction,
    period,
    goesOn: dots !== undefined,
    remainder,
  };
}

function significantPlaces({ fraction, period, goesOn }: Written): string {
  let length = fraction.length;
  while (!period && !goesOn && fraction[length - 1] === '0') length--;
  return fraction.slice(0, length);
}

export function isNegative({ negative, whole, fraction, period, goesOn }: Written): boolean {
  return negative && (goesOn || /[1-9]/.test(whole + fraction + period));
}

/** Zeros that change nothing are ignored: 3.00 is 3, and 063 is 63. */
export function sameAnswer(x: Written, y: Written): boolean {
  return (
    x.whole === y.whole &&
    significantPlaces(x) === significantPlaces(y) &&
    x.period === y.period &&
    x.goesOn === y.goesOn &&
    x.remainder === y.remainder &&
    isNegative(x) === isNegative(y)
  );
}
