import type { Moment } from './moment.ts';

/** How many products have been made. They come row by row, so product (i, j) is number j·len(a) + i. */
export function productsMade({ trace, step, product }: Moment): number {
  const [a, b] = trace.workings[0].operands;
  if (product) return product.j * a.length + product.i + 1;
  const firstRow = trace.passages.find(({ topic }) => topic.kind === 'row');
  return firstRow && step >= firstRow.first ? a.length * b.length : 0;
}
