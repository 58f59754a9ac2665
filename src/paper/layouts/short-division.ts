import { Rows, type Layout } from '../layout.ts';
import { DIGIT_WIDTH, SMALL_SIZE } from '../measure.ts';
import type { Cell } from '../marks.ts';
import { placesInView, spanOf, type Page } from '../page.ts';
import { addDivisionFrame, divisionColumnWidth } from './division-frame.ts';
import { multiplierLength } from './factors.ts';

export function shortDivisionLayout(page: Page): Layout {
  const [a] = page.working.operands;
  const rows = new Rows();
  const frame = addDivisionFrame(
    page,
    rows,
    { highest: a.length - 1, lowest: 0, lowestBeside: 0 },
    false,
  );
  // Each remainder is written small in the gap before the next limb.
  const columnWidth = divisionColumnWidth(page) + multiplierLength(page) * DIGIT_WIDTH * SMALL_SIZE;
  const gapBefore = (place: number): Cell => ({ ...frame.operandCell(0, place), slot: 'prefix' });

  return {
    rows,
    left: frame.left,
    right: frame.right,
    columnWidth,
    rightMargin: frame.rightMargin(columnWidth),
    operandCell: frame.operandCell,
    resultCell: frame.quotientCell,
    draw(pen) {
      frame.draw(pen, []);
      for (const ones of new Set([frame.columnOf(0), frame.quotientCell(0).column])) {
        page.replay(
          pen,
          spanOf(page.work),
          (event) => {
            if (event.kind === 'divide') {
              const limb = frame.operandCell(0, event.at);
              const from = [
                ...(event.carried > 0 ? [gapBefore(event.at)] : []),
                limb,
                ...frame.divisorCells(),
              ];
              const text = page.limbText(event.limb, event.at, page.end.arrays.c.length);
              pen.write(frame.quotientCell(event.at), text, { role: 'result', from, origin: limb });
            } else if (event.kind === 'pass') {
              const origin = frame.operandCell(0, event.from);
              const story = {
                from: [origin, ...frame.divisorCells()],
                origin,
                cause: pen.step - 1,
              };
              pen.write(gapBefore(event.from - 1), page.numeral(event.left), {
                role: 'carry',
                ...story,
              });
            }
          },
          { ...placesInView(pen, ones), descending: true },
        );
      }
    },
  };
}
