// The transform in WebAssembly SIMD, written in AssemblyScript. `npm run build:kernel` compiles it.
// It mirrors src/engine/fast/transform/plain-kernel.ts; simd-kernel.ts there lays out its memory.
import { CELL } from './complex';
import { multiplyLeaves } from './leaves';
import { joinPass, splitPass } from './passes';

export { loadCells, unloadCells } from './cells';

const ROOTS: usize = 1024;

function rootsOf(node: usize): usize {
  return ROOTS + node * 3 * CELL;
}

export function split(start: usize, size: usize, leaf: usize, node: usize): void {
  const quarter = size >> 2;
  splitPass(start, quarter, rootsOf(node));
  if (quarter == leaf) return;
  for (let k: usize = 0; k < 4; k++) split(start + k * quarter, quarter, leaf, 4 * node + k + 1);
}

export function convolve(start: usize, other: usize, size: usize, leaf: usize, node: usize): void {
  const quarter = size >> 2;
  splitPass(start, quarter, rootsOf(node));
  if (quarter == leaf) {
    multiplyLeaves(start, other, leaf, rootsOf(node));
  } else {
    for (let k: usize = 0; k < 4; k++) {
      convolve(start + k * quarter, other + k * quarter, quarter, leaf, 4 * node + k + 1);
    }
  }
  joinPass(start, quarter, rootsOf(node));
}
