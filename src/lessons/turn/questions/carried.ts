// Sums and products: a total for each place, then the digit that stays and the one that moves on.

import { planRows } from '../../../engine/methods/mul-rows/mul-rows.ts';
import type { EventOf } from '../../../engine/trace/events.ts';
import type { Question, Reply, Verdict } from '../question.ts';
import { blankAt, type Askers, type Scene } from '../scene.ts';
import { askArrayCarry, askArrayProduct } from './arrays.ts';
import { askPoint } from './point.ts';

/** Children write the 4 of 8 + 6 straight away, and write the 14 whole if no column is left. */
function shortCut(reply: Reply, scene: Scene): Verdict | undefined {
  const { step, say } = scene;
  const carry = scene.eventOf(step + 1);
  if (carry?.kind !== 'carry') return undefined;
  if (reply === scene.typed(carry.keep))
    return {
      kind: 'right',
      say: say.stays(scene.figure('result', carry.keep)),
      to: { step, part: 1 },
    };
  let last = step + 1;
  while (scene.eventOf(last + 1)?.kind === 'unpack') last++;
  if (reply !== scene.typed(carry.total) || last === step + 1) return undefined;
  return {
    kind: 'right',
    say: say.writtenWhole(scene.figure('result', carry.total)),
    to: { step: last, part: 0 },
  };
}

function askTotal(event: EventOf<'column' | 'product'>, scene: Scene): Question[] {
  const { prompts, asks } = scene.say;
  const alone = event.kind === 'column' && event.terms.length === 1 && event.carry === 0;
  return [
    {
      prompt:
        event.kind === 'column' ? prompts.add : prompts.multiply(scene.figure('second', event.y)),
      place: scene.place(event.at),
      blank: blankAt(scene.cellOf('result'), 'result'),
      answer: scene.typed(event.total),
      ask: alone ? asks.nothingToAdd : scene.maskedEquation(),
      respond: (reply) => shortCut(reply, scene),
    },
  ];
}

function askCarry(event: EventOf<'carry'>, scene: Scene): Question[] {
  const { prompts, asks } = scene.say;
  const total = scene.figure('result', event.total);
  const [keep, amount] = [event.keep, event.amount].map((value) => scene.typed(value));
  return [
    {
      prompt: prompts.keep(total),
      place: scene.place(event.from),
      blank: blankAt(scene.cellOf('result'), 'result'),
      answer: keep,
      ask: asks.keep(total, scene.plain(scene.base)),
      respond(reply) {
        if (scene.working.method === 'add') return undefined;
        return reply === amount && amount !== keep ? scene.wrong(scene.say.swapped) : undefined;
      },
    },
    {
      prompt: prompts.carry,
      place: scene.place(event.from + 1),
      blank: blankAt(scene.cellOf('carry'), 'carry'),
      answer: amount,
      ask: asks.carry(total, scene.plain(scene.base)),
    },
  ];
}

function askUnpack({ at, carry, limb, rest }: EventOf<'unpack'>, scene: Scene): Question[] {
  const { prompts, asks } = scene.say;
  const whole = scene.figure('carry', carry);
  return [
    {
      prompt: rest > 0 ? prompts.keep(whole) : prompts.lastPlace,
      place: scene.place(at),
      blank: blankAt(scene.cellOf('result'), 'result'),
      answer: scene.typed(limb),
      ask: rest > 0 ? asks.keep(whole, scene.plain(scene.base)) : asks.lastCarry,
    },
  ];
}

function askRowStart({ j, y }: EventOf<'row'>, scene: Scene): Question[] {
  const [a, b] = scene.working.operands;
  const { zerosOfA, zerosOfB } = planRows(a, b, scene.trace.habits);
  if (y === 0 || j === zerosOfB) return [];
  const { row, column } = scene.cellOf('result', scene.step + 1);
  const { layout } = scene.sheet;
  const aside = zerosOfA + zerosOfB;
  const leftmost = layout.resultCell(scene.sheet.page.end.arrays.c.length - 1).column;
  const digit = scene.figure('second', y);
  return [
    {
      prompt: scene.say.prompts.rowStart(digit),
      choices: scene.choices([Math.min(leftmost, column), 0], column, [row, row], (at) =>
        scene.place(aside - at),
      ),
      answer: column,
      ask: scene.say.asks.rowStart(digit),
      ringed: true,
      respond: (reply) => (reply === 0 ? scene.looksLike(['row-not-shifted']) : undefined),
    },
  ];
}

function accumulates({ working }: Scene): boolean {
  return working.method === 'mul-deferred' || working.method === 'mul-eager';
}

export const carried: Askers<'column' | 'product' | 'carry' | 'unpack' | 'row' | 'count-places'> = {
  column: askTotal,
  product: (event, scene) => (accumulates(scene) ? askArrayProduct : askTotal)(event, scene),
  carry: (event, scene) => (accumulates(scene) ? askArrayCarry : askCarry)(event, scene),
  unpack: askUnpack,
  row: askRowStart,
  'count-places': askPoint,
};
