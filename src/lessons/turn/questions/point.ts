// Where the decimal point of a product goes.

import type { EventOf } from '../../../engine/trace/events.ts';
import type { Question } from '../question.ts';
import type { Scene } from '../scene.ts';

const LISTED = 4;
/** With more places than this, a number would not fit on its button. */
const MOST_LISTED_PLACES = 9;

function withPoint(product: bigint, places: number, mark: string): string {
  const digits = String(product).padStart(places + 1, '0');
  return places === 0 ? digits : digits.slice(0, -places) + mark + digits.slice(-places);
}

export function askPoint(event: EventOf<'count-places'>, scene: Scene): Question[] {
  const { layout } = scene.sheet;
  const { prompts, asks } = scene.say;
  const { row, column: right } = layout.resultCell(0);
  const places = event.placesOfA + event.placesOfB;
  const common = { answer: right - places, ask: asks.point };
  const [a, b] = scene.working.operands;
  const small =
    scene.base === 10 &&
    places <= MOST_LISTED_PLACES &&
    a.length + b.length <= 2 * MOST_LISTED_PLACES;
  const product = small ? BigInt(scene.typed(a)) * BigInt(scene.typed(b)) : 0n;
  if (product === 0n || String(product).length > places) {
    const choices = scene.choices([layout.left, right], common.answer, [row, row], () => undefined);
    return [{ ...common, prompt: prompts.point, choices }];
  }

  // The paper has room for just the zeros that go in front, which would give the place away.
  const fewest = Math.max(0, places - Number((product + BigInt(places)) % BigInt(LISTED)));
  const choices = Array.from({ length: LISTED }, (_, index) => ({
    column: right - fewest - index,
    top: row,
    bottom: row,
    name: withPoint(product, fewest + index, scene.style.decimalMark),
  }));
  return [{ ...common, prompt: prompts.pointListed, choices, listed: true }];
}
