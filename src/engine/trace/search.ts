/** The first integer from `low` to `high` that passes, or `high` + 1. Those that pass come last. */
export function firstWhere(low: number, high: number, passes: (index: number) => boolean): number {
  let start = low;
  let end = high + 1;
  while (start < end) {
    const middle = Math.floor((start + end) / 2);
    if (passes(middle)) end = middle;
    else start = middle + 1;
  }
  return start;
}

/** The steps from `first` to `last`, both included. */
export interface Span {
  readonly first: number;
  readonly last: number;
}

/** Which of some spans, in order, holds the step; or the nearest one. */
export function spanIndexAt(spans: readonly Span[], step: number): number {
  return firstWhere(0, spans.length - 2, (index) => spans[index].last >= step);
}
