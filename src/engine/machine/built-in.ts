import type { CellType } from './machine.ts';

/** Up to these, a type holds every whole number. A double holds some larger ones too. */
export const LARGEST_SAFE: Record<CellType, bigint> = {
  int32: 2n ** 31n - 1n,
  int64: 2n ** 63n - 1n,
  double: 2n ** 53n,
};

/** What a type makes of a value: signed integers wrap, and a finite double rounds. */
export function heldIn(cell: CellType, value: bigint): bigint {
  if (cell === 'double') return BigInt(Number(value));
  return BigInt.asIntN(cell === 'int32' ? 32 : 64, value);
}

export interface WrongFactorial {
  readonly n: number;
  readonly exact: bigint;
  readonly held: bigint;
}

function firstFactorialWhere(passes: (value: bigint) => boolean): { n: number; exact: bigint } {
  let [n, exact] = [1, 1n];
  while (!passes(exact)) exact *= BigInt(++n);
  return { n, exact };
}

/** Where a program that keeps n! in one variable first goes wrong. */
export function firstWrongFactorial(cell: CellType): WrongFactorial {
  const { n, exact } = firstFactorialWhere((value) => heldIn(cell, value) !== value);
  return { n, exact, held: heldIn(cell, exact) };
}

export function firstInfiniteFactorial(): number {
  return firstFactorialWhere((value) => Number(value) === Infinity).n;
}
