import { valueOf } from '../../limbs/convert.ts';
import { difference, isLess, multiple, type Limbs } from '../../limbs/limbs.ts';
import type { EventOf } from '../../trace/events.ts';
import type { Events } from '../../trace/script.ts';

/**
 * Dropping the same low limbs from both numbers never makes the guess too small. Schools keep one
 * digit of the divisor; a leading 1, or a large base, would make that guess wild, so two are kept.
 */
function estimate(at: number, part: Limbs, divisor: Limbs, base: number): EventOf<'estimate'> {
  const kept = base <= 10 && divisor[divisor.length - 1] > 1 ? 1 : 2;
  const ignored = Math.max(0, divisor.length - kept);
  const [leadingPart, leadingDivisor] = [part.slice(ignored), divisor.slice(ignored)];
  const ratio = Number(valueOf(leadingPart, base) / valueOf(leadingDivisor, base));
  const guess = Math.min(ratio, base - 1);
  return {
    kind: 'estimate',
    at,
    guess,
    leadingPart,
    leadingDivisor,
    ignored,
    capped: guess < ratio,
  };
}

/** Finds how often the divisor goes into a part that is less than base × divisor. */
export function* quotientLimb(at: number, part: Limbs, divisor: Limbs, base: number): Events {
  if (isLess(part, divisor)) {
    yield { kind: 'zero', at, part };
    return;
  }
  const first = estimate(at, part, divisor, base);
  yield first;
  for (let guess = first.guess; ; guess--) {
    const product = multiple(divisor, guess, base);
    const fits = !isLess(part, product);
    yield { kind: 'check', at, guess, multiple: product, part, fits };
    if (fits) {
      yield {
        kind: 'subtract',
        at,
        part,
        multiple: product,
        left: difference(part, product, base),
      };
      return;
    }
    yield { kind: 'correct', at, guess: guess - 1 };
  }
}
