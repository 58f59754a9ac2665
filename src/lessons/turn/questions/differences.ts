// A column of a subtraction opens the same way whether or not it needs a borrow, since noticing
// that is the learner's job: there is a blank under the line, and the digits can be tapped.

import type { EventOf } from '../../../engine/trace/events.ts';
import type { Cell } from '../../../paper/marks.ts';
import type { MistakeId } from '../../mistakes/ids.ts';
import type { Choice, Question, Reply, Verdict } from '../question.ts';
import { blankAt, REACH, type Askers, type Scene } from '../scene.ts';

/** These cannot be the mistake of someone who has just borrowed. */
const NEVER_BORROWING: readonly MistakeId[] = [
  'smaller-from-larger',
  'zero-minus-n-is-n',
  'zero-minus-n-is-zero',
  'zero-instead-of-borrow',
];

/** French and German schools take nothing from the top row: they add a small 1 below. */
function addsBelow({ working, style }: Scene): boolean {
  return working.method === 'sub-borrow' && style.borrow !== 'dot';
}

function lenders(scene: Scene, at: number, near = at): Choice[] {
  const { layout } = scene.sheet;
  const [top, bottom] = [0, 1].map((operand) => layout.operandCell(operand, 0).row);
  const columns = [1 - scene.working.operands[0].length, -1 - at] as const;
  const rows = addsBelow(scene) ? ([top, bottom] as const) : ([1, top] as const);
  return scene.choices(columns, -near, rows, (column) => scene.place(0 - column));
}

function opening(
  scene: Scene,
  at: number,
): Pick<Question, 'prompt' | 'place' | 'blank' | 'choices'> {
  const { prompts } = scene.say;
  const choices = lenders(scene, at);
  const either = addsBelow(scene) ? prompts.subtractOrMark : prompts.subtractOrBorrow;
  return {
    prompt: choices.length > 0 ? either : prompts.subtract,
    place: scene.place(at),
    blank: blankAt(scene.sheet.layout.resultCell(at), 'result'),
    choices,
  };
}

/** The step that finishes the column which this borrow is for. */
function columnAfter(scene: Scene): { step: number; event: EventOf<'difference'> } | undefined {
  for (let step = scene.step + 1; step <= scene.step + REACH; step++) {
    const event = scene.eventOf(step);
    if (event?.kind === 'difference') return { step, event };
  }
  return undefined;
}

/** What a column holds before this step, apart from what is crossed out. */
function standingIn({ sheet, step }: Scene, place: number): Cell[] {
  const { marks } = sheet.frame(step - 1, {
    ...sheet.grid.whole,
    left: 0 - place,
    right: 0 - place,
  });
  return marks.filter(
    (mark) => mark.kind === 'glyph' && mark.struck === undefined && mark.slot !== 'point',
  );
}

function judgeLender(reply: Reply, { from }: EventOf<'borrow'>, scene: Scene): Verdict | undefined {
  if (typeof reply !== 'number' || reply === 0 - from) return undefined;
  const { a } = scene.trace.stateAt(scene.step - 1).arrays;
  if (-reply < from) return { kind: 'nudge', say: scene.say.zeroCannotGive };
  if (addsBelow(scene)) return scene.wrong(scene.say.markNextDoor);
  if (a[from] === 0) return scene.wrong(scene.say.zeroTakesDot, 'borrow-across-zero');
  return -reply === a.length - 1
    ? scene.looksLike(['always-borrow-left'])
    : scene.wrong(scene.say.nearestLender);
}

function askLender(event: EventOf<'borrow'>, scene: Scene): Question {
  const { prompts, asks } = scene.say;
  const { from, needed } = event;
  const column = columnAfter(scene);
  const lender = { answer: 0 - from, respond: (reply: Reply) => judgeLender(reply, event, scene) };
  if (!column || scene.eventOf(scene.step - 1)?.kind === 'borrow') {
    const choices = lenders(scene, needed, from);
    return {
      ...lender,
      prompt: prompts.borrowAgain,
      place: scene.place(needed),
      choices,
      ask: asks.lender,
    };
  }
  return {
    ...lender,
    ...opening(scene, needed),
    ask: addsBelow(scene) ? asks.enoughOrMark : asks.enough,
    sources: standingIn(scene, needed),
    respond(reply) {
      if (typeof reply !== 'string') return lender.respond(reply);
      if (reply === scene.typed(column.event.value))
        return {
          kind: 'nudge',
          say: addsBelow(scene) ? scene.say.markFirst : scene.say.borrowFirst,
        };
      const cell = scene.sheet.layout.resultCell(needed);
      return scene.looksLike(scene.mistakesIn(cell, reply, column.step));
    },
  };
}

function askBorrow(event: EventOf<'borrow'>, scene: Scene): Question[] {
  const pick = askLender(event, scene);
  if (!event.regroups) return [pick];
  const { prompts, asks } = scene.say;
  const { from, lender, receiver } = event;
  const written = scene.written();
  const [giver, taker] = [from, from - 1].flatMap((place) =>
    written.filter(({ column }) => column === 0 - place),
  );
  const [gave, held] = [lender, receiver].map((value) => scene.figure('first', value));
  const gained = scene.typed(receiver + scene.base);
  const topRow = scene.sheet.layout.operandCell(0, 0).row;
  const prefixed = taker.slot === 'prefix';
  return [
    pick,
    {
      prompt: prompts.lenderLeft(gave),
      place: scene.place(from),
      blank: blankAt(giver, 'carry'),
      answer: scene.typed(lender - 1),
      ask: `${gave} − 1 = ?`,
      sources: giver.from,
    },
    {
      prompt: prefixed ? prompts.prefix(held) : prompts.receiverHas(held),
      place: scene.place(from - 1),
      blank: blankAt(taker, 'carry'),
      answer: prefixed ? '1' : gained,
      ask: prefixed ? asks.prefix(held, gained) : `${held} + ${scene.plain(scene.base)} = ?`,
      sources: standingIn(scene, from - 1).filter(({ row }) => row <= topRow),
      respond(reply) {
        if (prefixed && reply === gained)
          return { kind: 'right', say: scene.say.yes, to: { step: scene.step, part: 0 } };
        if (reply === '1' && prefixed) return undefined;
        if (receiver === 0 && from - 1 > event.needed && reply === scene.typed(scene.base - 1))
          return { kind: 'nudge', say: scene.say.nineLater };
        return reply === scene.typed(receiver + 1)
          ? scene.wrong(scene.say.worthMore(scene.plain(scene.base)))
          : undefined;
      },
    },
  ];
}

function askDifference(event: EventOf<'difference'>, scene: Scene): Question[] {
  const { say } = scene;
  const borrowed = scene.eventOf(scene.step - 1)?.kind === 'borrow';
  const answer = scene.typed(event.value);
  const alone = event.bottom === undefined && event.owed === 0;
  return [
    {
      ...opening(scene, event.at),
      ...(borrowed && { prompt: say.prompts.subtractNow, choices: undefined }),
      answer,
      ask: alone ? say.asks.nothingToTake : scene.maskedEquation(),
      respond(reply) {
        if (typeof reply === 'number') return scene.wrong(say.noNeedToBorrow);
        if (!borrowed || reply === answer) return undefined;
        const ids = scene.mistakesIn(scene.sheet.layout.resultCell(event.at), String(reply));
        return scene.looksLike(ids.filter((id) => !NEVER_BORROWING.includes(id)));
      },
    },
  ];
}

export const differences: Askers<'borrow' | 'difference'> = {
  borrow: askBorrow,
  difference: askDifference,
};
