import type { Cell } from '../marks.ts';
import type { Page } from '../page.ts';
import type { Pen } from '../pen.ts';
import type { Factors } from './factors.ts';

const MOST_SOURCES = 24;

function lowestCells(factors: Factors, counts: readonly number[]): Cell[] {
  return counts.flatMap((count, operand) =>
    Array.from({ length: Math.min(count, MOST_SOURCES) }, (_, limb) =>
      factors.cellOf(operand, limb),
    ),
  );
}

/** Draws the line that sets trailing zeros aside, and later brings them down to the product. */
export function drawZerosAside(pen: Pen, page: Page, factors: Factors, lowest: Cell): void {
  const aside = page.find('set-aside');
  if (!aside) return;
  const { zerosOfA, zerosOfB } = aside.event;
  const zeros = lowestCells(factors, [zerosOfA, zerosOfB]);
  if (pen.reaches(aside.step)) {
    const { row } = factors.cellOf(0, 0);
    pen.add({ kind: 'upright', row, column: 1, lastRow: lowest.row, shape: 'dashed' });
    pen.read(zeros);
  }
  if (!pen.reaches(page.find('append-zeros')?.step)) return;
  pen.eachLimb(lowest, zerosOfA + zerosOfB, (cell, index) => {
    const origin =
      index < zerosOfA ? factors.cellOf(0, index) : factors.cellOf(1, index - zerosOfA);
    pen.write(cell, page.limbText(0, 0, 2), { role: 'result', from: [origin], origin });
  });
}

/** Places the product's decimal mark, with zeros in front if the product is too short for it. */
export function drawProductPoint(pen: Pen, page: Page, factors: Factors, lowest: Cell): void {
  const counted = page.find('count-places');
  if (!counted || !pen.reaches(counted.step)) return;
  const { placesOfA, placesOfB } = counted.event;
  const places = placesOfA + placesOfB;
  const from = lowestCells(factors, [placesOfA, placesOfB]);
  const point = { row: lowest.row, column: lowest.column - places, slot: 'point' } as const;
  pen.write(point, page.style.decimalMark, {
    role: 'result',
    from,
    origin: { ...lowest, slot: 'point' },
  });
  pen.eachLimb(lowest, places + 1, (cell, index) => {
    if (index >= page.end.arrays.c.length) pen.write(cell, '0', { role: 'result', from });
  });
}
