/**
 * The kernel in WebAssembly SIMD, from assembly/. Its memory holds, in this order: scratch space,
 * the roots, a zero, the limbs going in or out, the cells being worked on, and the held factor's.
 */
import type { Limbs } from '../limbs.ts';
import { carryFrom } from './cells.ts';
import type { Kernel } from './kernel.ts';
import { rootsFor } from './roots.ts';
import type { Shape } from './shape.ts';
import { SIMD_BINARY } from './simd-binary.ts';

/** Places and sizes are in bytes; `count` is in cells. */
interface Exports {
  readonly memory: { readonly buffer: ArrayBuffer; grow(pages: number): number };
  loadCells(limbs: number, cells: number, count: number): void;
  unloadCells(limbs: number, cells: number, count: number, scale: number): number;
  split(start: number, size: number, leaf: number, node: number): void;
  convolve(start: number, other: number, size: number, leaf: number, node: number): void;
}

interface Layout {
  readonly limbs: Uint16Array;
  readonly work: number;
  readonly held: number;
}

const PAGE = 65_536;
const CELL = 16;
const ROOTS = 1024;
const CACHE_LINE = 64;

function aligned(place: number): number {
  return Math.ceil(place / CACHE_LINE) * CACHE_LINE;
}

function kernelOn(wasm: Exports): Kernel {
  let copiedRoots: Float64Array | undefined;

  function layOut(shape: Shape): Layout {
    const roots = rootsFor(shape.passes);
    const limbsStart = aligned(ROOTS + roots.byteLength + 2);
    const work = aligned(limbsStart + 4 * shape.cells);
    const held = work + CELL * shape.cells;
    const missing = held + CELL * shape.cells - wasm.memory.buffer.byteLength;
    if (missing > 0) wasm.memory.grow(Math.ceil(missing / PAGE));
    const { buffer } = wasm.memory;
    if (roots !== copiedRoots) {
      new Float64Array(buffer, ROOTS).set(roots);
      new Uint16Array(buffer, limbsStart - 2)[0] = 0;
      copiedRoots = roots;
    }
    return { limbs: new Uint16Array(buffer, limbsStart, 2 * shape.cells), work, held };
  }

  function load(factor: Limbs, cells: number, shape: Shape, { limbs }: Layout): void {
    limbs.set(factor);
    limbs.fill(0, factor.length);
    wasm.loadCells(limbs.byteOffset, cells, shape.cells);
  }

  function times(factor: Limbs, other: number, shape: Shape, layout: Layout): Uint16Array {
    const { limbs, work } = layout;
    load(factor, work, shape, layout);
    wasm.convolve(work, other, CELL * shape.cells, CELL * shape.leaf, 0);
    const carry = wasm.unloadCells(limbs.byteOffset, work, shape.cells, shape.leaf / shape.cells);
    carryFrom(limbs, shape.cells, carry);
    return limbs;
  }

  return {
    square(factor, shape) {
      const layout = layOut(shape);
      return times(factor, layout.work, shape, layout).subarray(0, 2 * factor.length);
    },
    multiplierBy(factor, shape) {
      const layout = layOut(shape);
      load(factor, layout.held, shape, layout);
      wasm.split(layout.held, CELL * shape.cells, CELL * shape.leaf, 0);
      return (other) =>
        times(other, layout.held, shape, layout).subarray(0, factor.length + other.length);
    },
  };
}

/** Nothing where WebAssembly is absent, lacks SIMD, or is refused by a content security policy. */
export function loadSimdKernel(): Kernel | undefined {
  try {
    const binary = Uint8Array.from(atob(SIMD_BINARY), (byte) => byte.charCodeAt(0));
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(binary));
    return kernelOn(exports as unknown as Exports);
  } catch {
    return undefined;
  }
}
