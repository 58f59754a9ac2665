import { isZero, type Limbs } from '../../engine/limbs/limbs.ts';
import type { EventOf, TraceEvent } from '../../engine/trace/events.ts';
import type { Page } from '../page.ts';
import type { GlyphOptions, Pen } from '../pen.ts';
import type { DivisionFrame } from './division-frame.ts';
import type { PlacedRound } from './long-division-rounds.ts';
import { cellsOfNumber, writeNumber } from './numbers.ts';
import { drawOperator } from './operands.ts';

/** Draws the events of one round of long division. */
export function roundDrawer(
  pen: Pen,
  page: Page,
  frame: DivisionFrame,
  round: PlacedRound,
): (event: TraceEvent) => void {
  const { style } = page;
  const column = frame.columnOf(round.place);
  const quotient = frame.quotientCell(round.place);
  const [partEnd, multipleEnd] = [round.partRow, round.multipleRow].map((row) => ({ row, column }));
  const lastRound = round.last === page.work[page.work.length - 1].last;
  const quotientText = (limb: number): string =>
    page.limbText(limb, 0, round.first === page.work[0].first ? 1 : 2);

  function writeMultiple(multiple: Limbs, options: GlyphOptions): void {
    const from = [...frame.divisorCells(), quotient];
    writeNumber(pen, page, multipleEnd, multiple, { role: 'second', from, ...options });
    if (!style.divisionMinus) return;
    // Between two rows, the minus must clear the upper one too.
    const start = Math.min(
      column - multiple.length + 1,
      style.operatorBetween ? round.partColumn : Infinity,
    );
    drawOperator(pen, page, { row: round.multipleRow, column: start - 1 }, '−');
  }

  function writeLeft(part: Limbs, multiple: Limbs, left: Limbs): void {
    const from = [
      ...cellsOfNumber(partEnd, part.length),
      ...cellsOfNumber(multipleEnd, multiple.length),
    ];
    // Once a digit comes down beside it, a remainder of 0 is only a zero in front.
    const idle = isZero(left) && !lastRound && pen.now > pen.step;
    const look = idle ? 'faint' : undefined;
    pen.rule(round.multipleRow + 1, column - part.length + 1, column);
    if (idle && !style.keepsZeroLeft) return;
    writeNumber(pen, page, { row: round.leftRow, column }, left, {
      role: 'first',
      from,
      look,
      origin: multipleEnd,
    });
  }

  function bringDown({ limb, appended, untouched, part }: EventOf<'bring-down'>): void {
    const above = { row: frame.dividendRow, column };
    const text = page.limbText(limb, 0, 2);
    const standsAbove = !appended || untouched || style.division === 'bracket';
    if (appended && standsAbove) pen.write(above, text, { role: 'first', look: 'faint' });
    if (untouched) pen.read(cellsOfNumber(partEnd, part.length));
    else if (standsAbove)
      pen.write(partEnd, text, { role: 'first', from: [above], origin: above, arrow: true });
    else pen.write(partEnd, text, { role: 'first' });
  }

  function point({ appended }: EventOf<'point'>): void {
    const above = { row: frame.dividendRow, column: column - 1, slot: 'point' } as const;
    if (appended && (style.division === 'bracket' || round.partRow === frame.dividendRow)) {
      pen.write(above, style.decimalMark, { role: 'first', look: 'faint' });
    }
    const cell = { ...frame.quotientCell(0), slot: 'point' } as const;
    pen.write(cell, style.decimalMark, {
      role: 'result',
      from: appended ? [] : [above],
      origin: above,
    });
  }

  function check({ multiple, part, fits }: EventOf<'check'>): void {
    pen.read(cellsOfNumber(partEnd, part.length));
    if (fits) {
      pen.amend(quotient, { look: undefined });
      writeMultiple(multiple, {});
    } else if (pen.now <= pen.step + 1) {
      // A multiple that is too big stays for one more step, crossed out, while the guess is lowered.
      writeMultiple(multiple, {
        look: 'rejected',
        struck: pen.now > pen.step ? pen.now : undefined,
      });
    }
  }

  return (event) => {
    switch (event.kind) {
      case 'take':
        return pen.read(cellsOfNumber(partEnd, event.part.length));
      case 'point':
        return point(event);
      case 'bring-down':
        return bringDown(event);
      case 'estimate': {
        const part = cellsOfNumber(
          partEnd,
          event.leadingPart.length + event.ignored,
          event.ignored,
        );
        const from = [...part, ...frame.divisorCells(event.ignored)];
        const look = event.ignored > 0 ? 'pending' : undefined;
        return pen.write(quotient, quotientText(event.guess), { role: 'result', look, from });
      }
      case 'check':
        return check(event);
      case 'correct': {
        const story = { from: frame.divisorCells(), cause: pen.step - 1, origin: quotient };
        return pen.write(quotient, quotientText(event.guess), {
          role: 'result',
          look: 'pending',
          ...story,
        });
      }
      case 'subtract':
        return writeLeft(event.part, event.multiple, event.left);
      case 'zero': {
        const from = [...cellsOfNumber(partEnd, event.part.length), ...frame.divisorCells()];
        pen.write(quotient, quotientText(0), { role: 'result', from });
        if (!round.subtracts) return;
        writeMultiple([0], { from: [] });
        return writeLeft(event.part, [0], event.part);
      }
    }
  };
}
