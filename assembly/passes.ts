// The vector form of src/engine/fast/transform/passes.ts. Sizes and places are in bytes.
import {
  add,
  CELL,
  imaginaryFactor,
  realFactor,
  subtract,
  times,
  timesConjugate,
  timesI,
} from './complex';

export function splitPass(start: usize, quarter: usize, roots: usize): void {
  const re1 = realFactor(roots);
  const im1 = imaginaryFactor(roots);
  const re2 = realFactor(roots + CELL);
  const im2 = imaginaryFactor(roots + CELL);
  const re3 = realFactor(roots + 2 * CELL);
  const im3 = imaginaryFactor(roots + 2 * CELL);
  const end = start + quarter;
  for (let at0 = start; at0 < end; at0 += CELL) {
    const at1 = at0 + quarter;
    const at2 = at1 + quarter;
    const at3 = at2 + quarter;
    const a = v128.load(at0);
    const b = times(v128.load(at1), re1, im1);
    const c = times(v128.load(at2), re2, im2);
    const d = times(v128.load(at3), re3, im3);
    const evenSum = add(a, c);
    const evenGap = subtract(a, c);
    const oddSum = add(b, d);
    const oddGap = timesI(subtract(b, d));
    v128.store(at0, add(evenSum, oddSum));
    v128.store(at1, add(evenGap, oddGap));
    v128.store(at2, subtract(evenSum, oddSum));
    v128.store(at3, subtract(evenGap, oddGap));
  }
}

export function joinPass(start: usize, quarter: usize, roots: usize): void {
  const re1 = realFactor(roots);
  const im1 = imaginaryFactor(roots);
  const re2 = realFactor(roots + CELL);
  const im2 = imaginaryFactor(roots + CELL);
  const re3 = realFactor(roots + 2 * CELL);
  const im3 = imaginaryFactor(roots + 2 * CELL);
  const end = start + quarter;
  for (let at0 = start; at0 < end; at0 += CELL) {
    const at1 = at0 + quarter;
    const at2 = at1 + quarter;
    const at3 = at2 + quarter;
    const a = v128.load(at0);
    const b = v128.load(at1);
    const c = v128.load(at2);
    const d = v128.load(at3);
    const evenSum = add(a, c);
    const oddSum = subtract(a, c);
    const evenGap = add(b, d);
    const oddGap = timesI(subtract(d, b));
    v128.store(at0, add(evenSum, evenGap));
    v128.store(at1, timesConjugate(add(oddSum, oddGap), re1, im1));
    v128.store(at2, timesConjugate(subtract(evenSum, evenGap), re2, im2));
    v128.store(at3, timesConjugate(subtract(oddSum, oddGap), re3, im3));
  }
}
