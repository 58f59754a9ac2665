/** One split or join of four quarters, a, b, c and d. Places and sizes count doubles. */

/** Quarter k becomes a + b·t + c·t² + d·t³, where t = s·iᵏ. */
export function splitPass(
  cells: Float64Array,
  start: number,
  quarter: number,
  roots: Float64Array,
  root: number,
): void {
  const re1 = roots[root];
  const im1 = roots[root + 1];
  const re2 = roots[root + 2];
  const im2 = roots[root + 3];
  const re3 = roots[root + 4];
  const im3 = roots[root + 5];
  for (let a = start, end = start + quarter; a < end; a += 2) {
    const b = a + quarter;
    const c = b + quarter;
    const d = c + quarter;
    const aRe = cells[a];
    const aIm = cells[a + 1];
    const bRe = cells[b] * re1 - cells[b + 1] * im1;
    const bIm = cells[b] * im1 + cells[b + 1] * re1;
    const cRe = cells[c] * re2 - cells[c + 1] * im2;
    const cIm = cells[c] * im2 + cells[c + 1] * re2;
    const dRe = cells[d] * re3 - cells[d + 1] * im3;
    const dIm = cells[d] * im3 + cells[d + 1] * re3;
    cells[a] = aRe + cRe + (bRe + dRe);
    cells[a + 1] = aIm + cIm + (bIm + dIm);
    cells[b] = aRe - cRe - (bIm - dIm);
    cells[b + 1] = aIm - cIm + (bRe - dRe);
    cells[c] = aRe + cRe - (bRe + dRe);
    cells[c + 1] = aIm + cIm - (bIm + dIm);
    cells[d] = aRe - cRe + (bIm - dIm);
    cells[d + 1] = aIm - cIm - (bRe - dRe);
  }
}

/** Undoes a split, but for a factor of 4. */
export function joinPass(
  cells: Float64Array,
  start: number,
  quarter: number,
  roots: Float64Array,
  root: number,
): void {
  const re1 = roots[root];
  const im1 = -roots[root + 1];
  const re2 = roots[root + 2];
  const im2 = -roots[root + 3];
  const re3 = roots[root + 4];
  const im3 = -roots[root + 5];
  for (let a = start, end = start + quarter; a < end; a += 2) {
    const b = a + quarter;
    const c = b + quarter;
    const d = c + quarter;
    const evenSumRe = cells[a] + cells[c];
    const evenSumIm = cells[a + 1] + cells[c + 1];
    const oddSumRe = cells[a] - cells[c];
    const oddSumIm = cells[a + 1] - cells[c + 1];
    const evenGapRe = cells[b] + cells[d];
    const evenGapIm = cells[b + 1] + cells[d + 1];
    const oddGapRe = cells[b + 1] - cells[d + 1];
    const oddGapIm = cells[d] - cells[b];
    cells[a] = evenSumRe + evenGapRe;
    cells[a + 1] = evenSumIm + evenGapIm;
    cells[b] = (oddSumRe + oddGapRe) * re1 - (oddSumIm + oddGapIm) * im1;
    cells[b + 1] = (oddSumRe + oddGapRe) * im1 + (oddSumIm + oddGapIm) * re1;
    cells[c] = (evenSumRe - evenGapRe) * re2 - (evenSumIm - evenGapIm) * im2;
    cells[c + 1] = (evenSumRe - evenGapRe) * im2 + (evenSumIm - evenGapIm) * re2;
    cells[d] = (oddSumRe - oddGapRe) * re3 - (oddSumIm - oddGapIm) * im3;
    cells[d + 1] = (oddSumRe - oddGapRe) * im3 + (oddSumIm - oddGapIm) * re3;
  }
}
