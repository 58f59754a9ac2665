import { heldIn } from '../../../../engine/machine/built-in.ts';
import { CELL_TYPES, type CellType } from '../../../../engine/machine/machine.ts';

export interface Held {
  readonly cell: CellType;
  /** The leading digits that stand as in the true value. */
  readonly agreeing: string;
  /** The rest, from the first place where the two part. */
  readonly parted: string;
  /** The held value less the true one. */
  readonly error: bigint;
}

/** Multiplies up from 1 as a program does, wrapping or rounding after every factor. */
function factorialIn(n: number, hold: (value: bigint) => bigint): bigint {
  let product = 1n;
  for (let k = 2; k <= n; k++) product = hold(product * BigInt(k));
  return product;
}

function compared(cell: CellType, held: bigint, exact: bigint): Held {
  const [text, truth] = [String(held), String(exact)];
  // Texts of different lengths part at the highest place.
  let same = 0;
  while (text.length === truth.length && same < text.length && text[same] === truth[same]) same++;
  return { cell, agreeing: text.slice(0, same), parted: text.slice(same), error: held - exact };
}

/** n!, and what each built-in type holds in its place. n! must be a finite double. */
export function factorialInTypes(n: number): { exact: string; types: Held[] } {
  const exact = factorialIn(n, (value) => value);
  const heldBy = (cell: CellType): bigint => factorialIn(n, (value) => heldIn(cell, value));
  const types = CELL_TYPES.map((cell) => compared(cell, heldBy(cell), exact));
  return { exact: String(exact), types };
}
