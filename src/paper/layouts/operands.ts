import { paddedNumeral } from '../../engine/limbs/convert.ts';
import { operandsToCut } from '../../engine/plan/packing.ts';
import type { Role } from '../../language/spans.ts';
import type { Cell } from '../marks.ts';
import type { Page } from '../page.ts';
import type { Pen } from '../pen.ts';

const MOST_UNCUT_LIMBS_SHOWN = 12;

function roleOfOperand(operand: number): Role {
  return operand === 0 ? 'first' : 'second';
}

/** How many limbs are written: a factor such as 0.05 is one limb in memory but three on paper. */
function writtenLength(page: Page, operand: number): number {
  return Math.max(page.working.operands[operand].length, page.scaleOf(operand) + 1);
}

/** How many columns an operand takes, with its minus. */
export function writtenWidth(page: Page, operand: number): number {
  return writtenLength(page, operand) + (page.working.negatives?.[operand] ? 1 : 0);
}

/** The step that cuts an operand's lowest limb from its text, if it is cut on this page. */
function firstCutStep(page: Page, operand: number): number | undefined {
  const cut = page.working.first === 0 ? operandsToCut(page.working, page.base) : [];
  if (operand >= cut.length) return undefined;
  return cut.slice(0, operand).reduce((step, limbs) => step + limbs.length, 1);
}

/** The text that has not been cut into limbs yet stands as one run, left of those that have. */
function drawUncut(pen: Pen, page: Page, operand: number, lowest: Cell, done: number): void {
  const limbs = page.working.operands[operand];
  const shown = limbs.slice(done, done + MOST_UNCUT_LIMBS_SHOWN);
  const digits = shown
    .map((limb) => paddedNumeral(limb, page.base))
    .reverse()
    .join('');
  const text = done + shown.length < limbs.length ? `…${digits}` : digits.replace(/^0+(?=.)/, '');
  const cell = { row: lowest.row, column: lowest.column - done };
  pen.add({ kind: 'note', ...cell, text: `“${text}”`, anchor: 'end', size: 'large' });
}

/** Writes an operand with its minus and its mark. `places` is how many limbs follow the mark. */
export function drawOperand(
  pen: Pen,
  page: Page,
  operand: number,
  lowest: Cell,
  places = page.scaleOf(operand),
): void {
  const { working, style } = page;
  const limbs = working.operands[operand];
  const length = writtenLength(page, operand);
  const role = roleOfOperand(operand);
  const missing = places - page.scaleOf(operand);
  const firstCut = firstCutStep(page, operand);
  const alignStep = page.find('align')?.step;
  const swapped = page.find('swap') !== undefined;
  const setUp = pen.reaches(working.first);

  pen.eachLimb(lowest, setUp || firstCut || missing > 0 ? length : 0, (cell, index) => {
    const padding = index < missing;
    const later = padding ? alignStep : firstCut && firstCut + index;
    if (!pen.reaches(later ?? working.first)) return;
    const text = page.limbText(limbs[index] ?? 0, index, length);
    const origin = swapped
      ? { row: cell.row + (operand === 0 ? 1 : -1), column: cell.column }
      : undefined;
    pen.write(cell, text, { role, given: !later, look: padding ? 'faint' : undefined, origin });
  });

  const pointStep = missing === places ? (alignStep ?? working.first) : working.first;
  if (places > 0 && pen.reaches(pointStep)) {
    const cell = { row: lowest.row, column: lowest.column - places, slot: 'point' } as const;
    pen.write(cell, style.decimalMark, { role, given: true });
  }
  if (!pen.reaches(working.first)) return;
  if (working.negatives?.[operand] && pen.now < (page.find('sign')?.step ?? Infinity)) {
    const cell = { row: lowest.row, column: lowest.column - length + 1, slot: 'minus' } as const;
    pen.write(cell, '−', { role, given: true });
  }
  const cutSoFar = firstCut === undefined ? length : Math.max(0, pen.now - firstCut + 1);
  if (cutSoFar < length) drawUncut(pen, page, operand, lowest, cutSoFar);
}

/** The operator before a row, or halfway up to the row above. */
export function drawOperator(pen: Pen, page: Page, cell: Cell, sign: string, given = true): void {
  pen.write({ ...cell, slot: page.style.operatorBetween ? 'between' : 'main' }, sign, { given });
}
