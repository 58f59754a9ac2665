// The array multiplications: choose a product's cell, work it out, and give the cell's new value.

import { plus, type Whole } from '../../../engine/limbs/whole.ts';
import type { EventOf } from '../../../engine/trace/events.ts';
import type { Cell } from '../../../paper/marks.ts';
import type { Question } from '../question.ts';
import { blankAt, type Scene } from '../scene.ts';

function askNewValue(scene: Scene, at: number, held: Whole, added: Whole, from: Cell): Question {
  const [before, extra] = [scene.plain(held), scene.plain(added)];
  return {
    prompt: scene.say.prompts.newValue(before),
    place: scene.power(at),
    blank: blankAt(scene.sheet.layout.resultCell(at), 'result'),
    answer: scene.typed(plus(held, added)),
    ask: `${before} + ${extra} = ?`,
    sources: [from],
    respond: (reply) =>
      held > 0 && reply === scene.typed(added)
        ? scene.wrong(scene.say.overwrote(before))
        : undefined,
  };
}

export function askArrayProduct(event: EventOf<'product'>, scene: Scene): Question[] {
  const { prompts, asks } = scene.say;
  const { layout } = scene.sheet;
  const [a, b] = scene.working.operands;
  const total = layout.resultCell(event.at);
  const cell = scene.written().find(({ row }) => row !== total.row) ?? total;
  const product = `${scene.figure('first', event.x)} ${scene.style.times} ${scene.figure('second', event.y)}`;
  const columns = [1 - a.length - b.length, 0] as const;
  const questions: Question[] = [
    {
      prompt: prompts.productCell(product),
      choices: scene.choices(columns, cell.column, [cell.row, total.row], (column) =>
        scene.power(0 - column),
      ),
      answer: cell.column,
      ask: asks.productCell(event.i, event.j),
      ringed: true,
    },
    {
      prompt: prompts.product(product),
      place: scene.power(event.at),
      blank: blankAt(cell, 'result'),
      answer: scene.typed(event.value),
      ask: `${product} = ?`,
      ringed: true,
    },
  ];
  if (event.added === 0 || event.value === 0) return questions;
  return [...questions, askNewValue(scene, event.at, event.added, event.value, cell)];
}

export function askArrayCarry(event: EventOf<'carry'>, scene: Scene): Question[] {
  const { prompts, asks } = scene.say;
  const [total, base] = [scene.figure('result', event.total), scene.plain(scene.base)];
  const cell = scene.cellOf('carry');
  const held = BigInt(event.next ?? 0) - BigInt(event.amount);
  const questions: Question[] = [
    {
      prompt: prompts.carryOut(total),
      place: scene.power(event.from + 1),
      blank: blankAt(cell, 'carry'),
      answer: scene.typed(event.amount),
      ask: asks.carry(total, base),
    },
    {
      prompt: prompts.keep(total),
      place: scene.power(event.from),
      blank: blankAt(scene.sheet.layout.resultCell(event.from), 'result'),
      answer: scene.typed(event.keep),
      ask: asks.keep(total, base),
      sources: [cell],
    },
  ];
  if (held === 0n) return questions;
  return [...questions, askNewValue(scene, event.from + 1, held, event.amount, cell)];
}
