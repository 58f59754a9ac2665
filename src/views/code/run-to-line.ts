import { nextStepAt } from '../../engine/listings/position.ts';
import type { Trace } from '../../engine/trace/trace.ts';

const SLICE_MS = 12;

export interface LineSearch {
  /** Called once, if the search outlasts its first slice. */
  readonly onslow: () => void;
  readonly ondone: (step: number | undefined) => void;
}

/** Looks for the next step at a line without holding up the page. Returns a way to give up. */
export function runToLine(
  trace: Trace,
  from: number,
  line: { piece: string; anchor: string },
  { onslow, ondone }: LineSearch,
): () => void {
  const search = nextStepAt(trace, from, line.piece, line.anchor);
  let timer: ReturnType<typeof setTimeout> | undefined;
  function work(): void {
    const end = performance.now() + SLICE_MS;
    do {
      const slice = search.next();
      if (slice.done) return ondone(slice.value);
    } while (performance.now() < end);
    if (timer === undefined) onslow();
    timer = setTimeout(work);
  }
  work();
  return () => clearTimeout(timer);
}
