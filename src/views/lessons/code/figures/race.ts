import type { measure, Multiplier } from '../../../worker/client.ts';

export const RUNNERS: readonly Multiplier[] = ['schoolbook', 'fast', 'bigint'];
export const SIZES = [1e3, 3e3, 1e4, 3e4, 1e5, 3e5, 1e6];

/** The next size may take eleven times as long. */
const LAST_RUN_MS = 400;

/** Milliseconds, or why there are none. Some browsers refuse a BigInt of a million bits. */
export type Outcome = number | 'skipped' | 'failed';

export interface Timing {
  readonly kind: Multiplier;
  readonly digits: number;
  readonly outcome: Outcome;
}

/** Times one multiplier at a time, smallest size first, until done or aborted. */
export async function* race(time: typeof measure, signal: AbortSignal): AsyncGenerator<Timing> {
  const retired = new Map<Multiplier, Outcome>();
  for (const digits of SIZES) {
    for (const kind of RUNNERS) {
      const outcome =
        retired.get(kind) ?? (await time(kind, digits, { signal }).catch((): Outcome => 'failed'));
      if (signal.aborted) return;
      if (typeof outcome !== 'number') retired.set(kind, outcome);
      else if (outcome > LAST_RUN_MS) retired.set(kind, 'skipped');
      yield { kind, digits, outcome };
    }
  }
}
