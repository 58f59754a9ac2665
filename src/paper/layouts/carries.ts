import type { TraceEvent } from '../../engine/trace/events.ts';
import type { Span } from '../../engine/trace/search.ts';
import type { Cell } from '../marks.ts';
import { placesInView, type Page } from '../page.ts';
import type { Pen } from '../pen.ts';

/** A row that is worked out one place at a time, each place passing a carry to the next. */
export interface CarriedRow {
  readonly length: number;
  cellOf(place: number): Cell;
  /** Where the carry into a place is noted, if it is still on show. */
  carryInto(place: number): Cell | undefined;
  /** The digits that make a place's total. The last is the one that it travels from. */
  digitsOf(place: number): Cell[];
  /** The step at which the carries are crossed out. */
  readonly struck?: number;
}

function sourcesOf(row: CarriedRow, event: TraceEvent): Cell[] {
  if (event.kind !== 'column' && event.kind !== 'product') return [];
  const carried = (event.kind === 'column' ? event.carry : event.added) > 0;
  const carry = carried ? row.carryInto(event.at) : undefined;
  return [...(carry ? [carry] : []), ...row.digitsOf(event.at)];
}

function drawCarried(pen: Pen, page: Page, row: CarriedRow, event: TraceEvent): void {
  const struck = row.struck !== undefined && row.struck <= pen.now ? row.struck : undefined;
  if (event.kind === 'column' || event.kind === 'product') {
    const from = sourcesOf(row, event);
    const look = event.total >= page.base ? 'pending' : undefined;
    const text = page.limbText(event.total, event.at, row.length);
    pen.write(row.cellOf(event.at), text, { role: 'result', look, from, origin: from.at(-1) });
  } else if (event.kind === 'carry') {
    const cause = pen.step - 1;
    const origin = row.cellOf(event.from);
    const story = { from: sourcesOf(row, page.eventOf(cause)), cause, origin };
    pen.write(origin, page.limbText(event.keep, event.from, row.length), {
      role: 'result',
      ...story,
    });
    const carry = row.carryInto(event.from + 1);
    if (carry)
      pen.write(carry, page.numeral(event.amount), {
        role: 'carry',
        arrow: true,
        struck,
        ...story,
      });
  } else if (event.kind === 'unpack') {
    const [origin, next] = [row.carryInto(event.at), row.carryInto(event.at + 1)];
    const story = { from: origin ? [origin] : [], origin };
    pen.write(row.cellOf(event.at), page.limbText(event.limb, event.at, row.length), {
      role: 'result',
      ...story,
    });
    if (next && event.rest > 0)
      pen.write(next, page.numeral(event.rest), { role: 'carry', struck, ...story });
  }
}

/** Draws what is in view of a row and of its carries, which may stand in other columns. */
export function replayCarried(pen: Pen, page: Page, span: Span, row: CarriedRow): void {
  const inView = [row.cellOf(0), row.carryInto(0)].flatMap((cell) =>
    cell && pen.seesRows(cell.row) ? [cell.column] : [],
  );
  for (const ones of new Set(inView)) {
    page.replay(pen, span, (event) => drawCarried(pen, page, row, event), placesInView(pen, ones));
  }
}
