import type { Limbs } from '../../../engine/limbs/limbs.ts';
import type { Sheet } from '../../../paper/sheet.ts';
import { drawByPen } from '../drawing.ts';
import { answerInCells, type Attempt, type Drawing, type Exercise } from '../exercise.ts';
import type { PaperMistake } from '../ids.ts';

/** By place: what is written under the line, and what is noted as carried into that place. */
interface Sum {
  readonly cells: readonly number[];
  readonly carries: readonly number[];
}

function columnTotals(addends: readonly Limbs[]): number[] {
  const length = Math.max(...addends.map((limbs) => limbs.length));
  return Array.from({ length }, (_, at) =>
    addends.reduce((sum, limbs) => sum + (limbs[at] ?? 0), 0),
  );
}

/** Carries rightly, up to the top column. The last carry is noted but not yet written down. */
function carrying(totals: readonly number[], base: number): Sum {
  const carries = [0];
  const cells = totals.map((total, at) => {
    carries.push(Math.floor((total + carries[at]) / base));
    return (total + carries[at]) % base;
  });
  return { cells, carries };
}

function withLastCarry({ cells, carries }: Sum): Sum {
  const last = carries[cells.length];
  return { cells: last > 0 ? [...cells, last] : cells, carries };
}

function forgetting(totals: readonly number[], base: number, topInFull: boolean): Sum {
  const cells = totals.map((total) => total % base);
  const overflow = Math.floor(totals[totals.length - 1] / base);
  return { cells: topInFull && overflow > 0 ? [...cells, overflow] : cells, carries: [] };
}

function fromTheLeft(totals: readonly number[], base: number): Sum {
  const cells = totals.slice();
  const carries = totals.map(() => 0);
  for (let at = cells.length - 1; at > 0; at--) {
    if (cells[at] < base) continue;
    carries[at - 1] = cells[at] % base;
    cells[at - 1] += carries[at - 1];
    cells[at] = Math.floor(cells[at] / base);
  }
  return { cells, carries };
}

function reusingSingleDigits(addends: readonly Limbs[]): Limbs[] {
  const length = Math.max(...addends.map((limbs) => limbs.length));
  return addends.map((limbs) => (limbs.length === 1 ? Array(length).fill(limbs[0]) : limbs));
}

function drawSum(sheet: Sheet, { cells, carries }: Sum): Drawing {
  const { layout, page } = sheet;
  const row = layout.rows.kinds.findIndex((kind) => kind === 'small' || kind === 'tiny');
  return drawByPen(sheet, cells, (pen) => {
    for (const [place, carry] of carries.entries()) {
      const { column } = layout.resultCell(place);
      if (carry > 0) pen.write({ row, column }, page.numeral(carry), { role: 'carry' });
    }
  });
}

export function additionAttempts(exercise: Exercise): Attempt[] {
  const { working, base } = exercise;
  const totals = columnTotals(working.operands);
  const reused = columnTotals(reusingSingleDigits(working.operands));
  const sums: [PaperMistake, Sum][] = [
    ['whole-column-sums', { cells: totals, carries: [] }],
    ['carry-dropped', forgetting(totals, base, true)],
    ['carry-dropped', forgetting(totals, base, false)],
    ['left-to-right', fromTheLeft(totals, base)],
    ['addend-reused', withLastCarry(carrying(reused, base))],
    ['final-carry-lost', carrying(totals, base)],
  ];
  return sums.map(([id, sum]) => ({
    id,
    answer: answerInCells(exercise, sum.cells),
    draw: (sheet) => drawSum(sheet, sum),
  }));
}
