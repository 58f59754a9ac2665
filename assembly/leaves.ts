// The vector form of src/engine/fast/transform/leaves.ts. Sizes and places are in bytes.
import { add, CELL, imaginaryFactor, realFactor, times, timesI } from './complex';

// The first kilobyte of memory is scratch space for one leaf.
const FIRST: usize = 0;
const WRAPPED: usize = 256;

export function multiplyLeaves(start: usize, other: usize, leaf: usize, roots: usize): void {
  let real = realFactor(roots);
  let imaginary = imaginaryFactor(roots);
  const end = start + 4 * leaf;
  for (; start < end; start += leaf, other += leaf) {
    for (let i: usize = 0; i < leaf; i += CELL) {
      const cell = v128.load(other + i);
      v128.store(i, v128.load(start + i), FIRST);
      v128.store(i, times(cell, real, imaginary), WRAPPED);
      v128.store(leaf + i, cell, WRAPPED);
    }
    // Two coefficients at a time, from the top. An odd leaf does its second lowest twice.
    for (let above = <isize>leaf; above > 0; above -= 2 * CELL) {
      const k = <usize>max(above - 2 * <isize>CELL, 0);
      let lowByReal = f64x2(0, 0);
      let lowByImaginary = lowByReal;
      let highByReal = lowByReal;
      let highByImaginary = lowByReal;
      for (let i: usize = 0, j = leaf + k; i < leaf; i += CELL, j -= CELL) {
        const re = v128.load64_splat(i, FIRST);
        const im = v128.load64_splat(i, FIRST + 8);
        const low = v128.load(j, WRAPPED);
        const high = v128.load(j, WRAPPED + CELL);
        lowByReal = add(lowByReal, f64x2.mul(low, re));
        lowByImaginary = add(lowByImaginary, f64x2.mul(low, im));
        highByReal = add(highByReal, f64x2.mul(high, re));
        highByImaginary = add(highByImaginary, f64x2.mul(high, im));
      }
      v128.store(start + k, add(lowByReal, timesI(lowByImaginary)));
      v128.store(start + k, add(highByReal, timesI(highByImaginary)), CELL);
    }
    // The next leaf's root is this one's times i.
    const nextReal = v128.shuffle<f64>(imaginary, imaginary, 0, 0);
    imaginary = v128.xor(real, f64x2(-0.0, 0.0));
    real = nextReal;
  }
}
