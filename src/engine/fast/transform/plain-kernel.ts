/** The kernel in plain JavaScript, for wherever WebAssembly SIMD is missing or forbidden. */
import type { Limbs } from '../limbs.ts';
import { loadCells, unloadCells } from './cells.ts';
import type { Kernel } from './kernel.ts';
import { multiplyLeaves } from './leaves.ts';
import { joinPass, splitPass } from './passes.ts';
import { DOUBLES_PER_NODE, rootsFor } from './roots.ts';
import type { Shape } from './shape.ts';

/**
 * Splits the cells. Given `other`, which is split already or is the same array, it also multiplies
 * and joins. Going depth first keeps most passes within the cache.
 */
export function walkTree(cells: Float64Array, shape: Shape, other?: Float64Array): void {
  const roots = rootsFor(shape.passes);
  const leaf = 2 * shape.leaf;
  const visit = (start: number, quarter: number, node: number): void => {
    const root = node * DOUBLES_PER_NODE;
    splitPass(cells, start, quarter, roots, root);
    if (quarter > leaf) {
      for (let k = 0; k < 4; k++) visit(start + k * quarter, quarter >> 2, 4 * node + k + 1);
    } else if (other) {
      multiplyLeaves(cells, other, start, leaf, roots, root);
    }
    if (other) joinPass(cells, start, quarter, roots, root);
  };
  visit(0, shape.cells >> 1, 0);
}

export function plainKernel(): Kernel {
  let work = new Float64Array(0);
  let held = work;

  function reserve(shape: Shape): void {
    if (work.length >= 2 * shape.cells) return;
    work = new Float64Array(2 * shape.cells);
    held = new Float64Array(2 * shape.cells);
  }

  function times(factor: Limbs, other: Float64Array, length: number, shape: Shape): Uint16Array {
    const product = new Uint16Array(length);
    loadCells(factor, work, shape.cells);
    walkTree(work, shape, other);
    unloadCells(product, work, shape.cells, shape.leaf / shape.cells);
    return product;
  }

  return {
    square(factor, shape) {
      reserve(shape);
      return times(factor, work, 2 * factor.length, shape);
    },
    multiplierBy(factor, shape) {
      reserve(shape);
      loadCells(factor, held, shape.cells);
      walkTree(held, shape);
      return (other) => times(other, held, factor.length + other.length, shape);
    },
  };
}
