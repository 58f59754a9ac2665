import { heldIn } from '../../../engine/machine/built-in.ts';
import type { Machine } from '../../../engine/machine/machine.ts';
import { roleAt, type Row } from './rows.ts';

/** Whether a machine could not hold what a cell holds. */
export function isBroken(row: Row, place: number, { cell, cells = Infinity }: Machine): boolean {
  const value = BigInt(row.cells[place] ?? 0);
  // A zero past the end is only a cell that was set aside, and nothing is lost with it.
  if (place >= cells) return value > 0n || roleAt(row, place) !== undefined;
  return cell !== undefined && heldIn(cell, value) !== value;
}
