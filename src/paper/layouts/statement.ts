// The sheets that hold no column method: a factorial written out, and Stirling's estimate.

import { TERM_NAMES } from '../../engine/methods/factorial-digits/factorial-digits.ts';
import { isArithmetic } from '../../engine/problem/problem.ts';
import { joined, problemText } from '../../language/numbers.ts';
import { plainText } from '../../language/spans.ts';
import { Rows, type Layout } from '../layout.ts';
import { columnWidthFor, labelWidth, NOTE_SIZES, textWidth } from '../measure.ts';
import type { Page } from '../page.ts';
import { writeNumber } from './numbers.ts';
import { cellAt } from './stack.ts';

const FORMULAS = {
  main: 'n · log₁₀(n / e)',
  root: '+ ½ · log₁₀(2πn)',
  correction: '+ log₁₀(e) / 12n − …',
  total: 'log₁₀(n!)',
};

function titleOf({ trace: { problem }, style }: Page): string {
  const title = plainText(problemText(problem, style));
  if (isArithmetic(problem) || problem.operation !== 'factorial' || problem.n < 2) return title;
  const factors = Array.from({ length: problem.n }, (_, index) => String(index + 1));
  return `${title} = ${joined(factors, style.times)}`;
}

export function statementLayout(page: Page): Layout {
  const rows = new Rows();
  const [titleRow, valueRow] = [rows.add('full'), rows.add('full')];
  const title = titleOf(page);
  const value = page.find('start') ?? page.find('result');
  const limbs = value?.event.load.c ?? [0];
  const columnWidth = columnWidthFor(page.base, false);
  const margin = Math.max(0, textWidth(title, NOTE_SIZES.large) - limbs.length * columnWidth) / 2;
  const left = 1 - limbs.length;
  return {
    rows,
    left,
    right: 0,
    columnWidth,
    leftMargin: margin,
    rightMargin: margin,
    operandCell: (_, limb) => cellAt(valueRow, limb),
    resultCell: (limb) => cellAt(valueRow, limb),
    draw(pen) {
      if (pen.reaches(page.working.first)) {
        pen.add({
          kind: 'note',
          row: titleRow,
          column: left / 2,
          text: title,
          anchor: 'middle',
          size: 'large',
        });
      }
      if (pen.reaches(value?.step))
        writeNumber(pen, page, cellAt(valueRow, 0), limbs, { role: 'result' });
    },
  };
}

export function stirlingLayout(page: Page): Layout {
  const rows = new Rows();
  const titleRow = rows.add('full');
  const steps = page.passages.find(({ topic }) => topic.kind === 'estimate');
  const terms = (steps ? TERM_NAMES : []).map((name, index) => {
    const ruleRow = rows.addIf(name === 'total', 'rule');
    const step = (steps?.first ?? 0) + index;
    const event = page.eventOf(step);
    const text = event.kind === 'term' ? event.text.replace('.', page.style.decimalMark) : '';
    return { name, ruleRow, row: rows.add('full'), step, text };
  });
  const countRow = rows.add('full');
  const count = page.find('digit-count');
  const countLabel = page.words.paper.digits;
  const title = titleOf(page);
  const widths = [title, ...terms.map(({ text }) => text)].map((text) =>
    textWidth(text, NOTE_SIZES.large),
  );
  return {
    rows,
    left: 0,
    right: 0,
    columnWidth: Math.max(...widths) + 0.5,
    leftMargin: Math.max(...[countLabel, ...Object.values(FORMULAS)].map(labelWidth)),
    operandCell: () => cellAt(titleRow, 0),
    resultCell: () => cellAt(countRow, 0),
    draw(pen) {
      const line = (row: number, label: string, text: string): void => {
        pen.label({ row, column: -1 }, label, 'end');
        const role = pen.step === pen.now && pen.step > 0 ? 'result' : undefined;
        pen.add({ kind: 'note', row, column: 0, text, anchor: 'end', size: 'large', role });
      };
      if (pen.reaches(0))
        pen.add({
          kind: 'note',
          row: titleRow,
          column: 0,
          text: title,
          anchor: 'end',
          size: 'large',
        });
      for (const { name, ruleRow, row, step, text } of terms) {
        if (!pen.reaches(step)) continue;
        if (ruleRow !== undefined) pen.rule(ruleRow, 0, 0);
        line(row, FORMULAS[name], text);
      }
      if (count && pen.reaches(count.step)) line(countRow, countLabel, count.event.text);
    },
  };
}
