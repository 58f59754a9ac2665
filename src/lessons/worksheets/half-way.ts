import type { Glyph } from '../../paper/marks.ts';
import { spanOf } from '../../paper/page.ts';
import type { Sheet } from '../../paper/sheet.ts';

/** Stopping where a column or a row ends is worth being this much further from the middle. */
const PASSAGE_END_WORTH = 0.25;

function isTidy(sheet: Sheet, step: number): boolean {
  const worked = sheet
    .frame(step)
    .marks.filter((mark): mark is Glyph => mark.kind === 'glyph' && !mark.given);
  return worked.length > 0 && worked.every(({ look }) => !look || look === 'faint');
}

/** A step near the middle of the work, at which no total or guess is left hanging. */
export function halfWay(sheet: Sheet): number {
  const { work, working } = sheet.page;
  // A long product stops half way through its rows, so that there is multiplying left to do.
  const rows = work.filter(({ topic }) => topic.kind === 'row');
  const { first, last } = spanOf(rows.length > 1 ? rows : work);
  const ends = new Set(work.map((passage) => passage.last));
  const cost = (step: number): number =>
    Math.abs((step - first + 1) / (last - first + 1) - 0.5) -
    (ends.has(step) ? PASSAGE_END_WORTH : 0);
  const steps = Array.from({ length: last - first }, (_, index) => first + index);
  return (
    steps.sort((x, y) => cost(x) - cost(y)).find((step) => isTidy(sheet, step)) ?? working.first
  );
}
