import { LARGEST_LEAF } from './shape.ts';

const first = new Float64Array(2 * LARGEST_LEAF);
/** The other leaf times its root, then the leaf itself: what passes the top wraps round so. */
const wrapped = new Float64Array(4 * LARGEST_LEAF);

/** Multiplies the four leaves of one node by those of `other`. Places and sizes count doubles. */
export function multiplyLeaves(
  cells: Float64Array,
  other: Float64Array,
  start: number,
  leaf: number,
  roots: Float64Array,
  root: number,
): void {
  let rootRe = roots[root];
  let rootIm = roots[root + 1];
  for (let at = start; at < start + 4 * leaf; at += leaf) {
    for (let i = 0; i < leaf; i += 2) {
      const re = other[at + i];
      const im = other[at + i + 1];
      first[i] = cells[at + i];
      first[i + 1] = cells[at + i + 1];
      wrapped[i] = re * rootRe - im * rootIm;
      wrapped[i + 1] = re * rootIm + im * rootRe;
      wrapped[leaf + i] = re;
      wrapped[leaf + i + 1] = im;
    }
    for (let k = 0; k < leaf; k += 2) {
      let re = 0;
      let im = 0;
      for (let i = 0, j = leaf + k; i < leaf; i += 2, j -= 2) {
        re += first[i] * wrapped[j] - first[i + 1] * wrapped[j + 1];
        im += first[i] * wrapped[j + 1] + first[i + 1] * wrapped[j];
      }
      cells[at + k] = re;
      cells[at + k + 1] = im;
    }
    // The next leaf's root is this one's times i.
    const nextRe = -rootIm;
    rootIm = rootRe;
    rootRe = nextRe;
  }
}
