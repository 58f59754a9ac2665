import type { Machine } from '../../engine/machine/machine.ts';
import { searchForOverflow, type Overflow } from '../../engine/machine/overflow.ts';
import type { Trace } from '../../engine/trace/trace.ts';

const MS_A_SLICE = 8;

/** Searches between frames, and gives up once the result is no longer wanted. */
export async function findOverflow(
  trace: Trace,
  machine: Machine,
  isWanted: () => boolean,
): Promise<Overflow | undefined> {
  const slices = searchForOverflow(trace, machine);
  while (isWanted()) {
    const pause = performance.now() + MS_A_SLICE;
    do {
      const slice = slices.next();
      if (slice.done) return slice.value;
    } while (performance.now() < pause);
    await new Promise((resume) => setTimeout(resume));
  }
  return undefined;
}
