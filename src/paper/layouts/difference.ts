import { Rows, type Layout } from '../layout.ts';
import { placesInView, spanOf, type Page } from '../page.ts';
import { notedBorrow, regroupAbove, regroupWithPrefix } from './borrowing.ts';
import { cellAt, stackLayout } from './stack.ts';

function rowsAboveNeeded(page: Page): number {
  const { style, working, base } = page;
  if (working.method === 'sub-borrow') return style.borrow === 'dot' ? 1 : 0;
  const changedTwice = (limb: number, place: number): boolean =>
    page.end.arrays.a[place] === limb + base - 1;
  return style.regroup === 'above' && working.operands[0].some(changedTwice) ? 2 : 1;
}

export function differenceLayout(page: Page): Layout {
  const { style, working } = page;
  const [a] = working.operands;
  const regroups = working.method === 'sub-regroup';
  const rows = new Rows();
  rows.add('header');
  const above = Array.from({ length: rowsAboveNeeded(page) }, () => rows.add('small')).reverse();
  const [top, bottom] = [rows.add('full'), rows.add('full')];
  const below = rows.addIf(!regroups && style.borrow === 'count-up', 'tiny');
  const [ruleRow, answerRow] = [rows.add('rule'), rows.add('full')];

  const grid = { above, top, bottom };
  const regrouping = style.regroup === 'above' ? regroupAbove : regroupWithPrefix;
  const borrowing = regroups ? regrouping(page, grid) : notedBorrow(page, grid, below ?? above[0]);

  const stack = { rows, operandRows: [top, bottom], ruleRow, answerRow, operator: '−' };
  return stackLayout(page, stack, (pen) => {
    const { high, low: lowestInView } = placesInView(pen);
    // A borrow across zeros marks places far to the left of the column that needs it.
    let low = lowestInView;
    while (regroups && a[low] === 0) low--;
    page.replay(
      pen,
      spanOf(page.work),
      (event) => {
        if (event.kind === 'borrow') borrowing.draw(pen, event);
        if (event.kind !== 'difference') return;
        const from = borrowing.cellsOf(event);
        if (event.bottom !== undefined) from.push(cellAt(bottom, event.at));
        const text = page.limbText(event.value, event.at, page.end.arrays.c.length);
        pen.write(cellAt(answerRow, event.at), text, { role: 'result', from, origin: from.at(-1) });
      },
      { low, high },
    );
  });
}
