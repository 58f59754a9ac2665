// Students' programs with one common bug each, run on a case to see what they would print.

import { limbsOf, limbWidth } from '../../engine/limbs/convert.ts';
import { isArithmetic, type Problem } from '../../engine/problem/problem.ts';

export type Bug = 'noSwap' | 'overwritten' | 'carryCut' | 'cell32' | 'cell64';

export interface FaultyOutput {
  readonly bug: Bug;
  readonly output: string;
}

/** Lowest first. After an overflow a cell may be negative. */
type Cells = readonly bigint[];
/** What a cell holds once a product has landed in it. */
type Store = (cell: bigint, product: bigint) => bigint;

const BASES = [10, 1e4, 1e8, 1e9];
/** More would hold up the page. */
const MOST_PRODUCTS = 50_000;
const LARGEST_FACTORIAL = 300;

const overwrite: Store = (_, product) => product;
const addIn32: Store = (cell, product) => BigInt.asIntN(32, cell + product);
const addIn64: Store = (cell, product) => BigInt.asIntN(64, cell + product);
/** `long long cell += int * int`: the product has wrapped before it is widened. */
const widenLate: Store = (cell, product) => cell + BigInt.asIntN(32, product);

function subtractUnswapped(a: Cells, b: Cells, base: bigint, length: number): Cells {
  let borrow = 0n;
  return Array.from({ length }, (_, i) => {
    const difference = (a[i] ?? 0n) - (b[i] ?? 0n) - borrow;
    borrow = difference < 0n ? 1n : 0n;
    return difference + borrow * base;
  });
}

function multiplyDeferred(a: Cells, b: Cells, base: bigint, store: Store): Cells {
  const c = Array<bigint>(a.length + b.length).fill(0n);
  a.forEach((x, i) => b.forEach((y, j) => (c[i + j] = store(c[i + j], x * y))));
  for (let i = 0; i + 1 < c.length; i++) {
    c[i + 1] += c[i] / base;
    c[i] %= base;
  }
  return c;
}

function multiplyEagerly(a: Cells, b: Cells, base: bigint, store: Store): Cells {
  const c = Array<bigint>(a.length + b.length).fill(0n);
  a.forEach((x, i) => {
    let carry = 0n;
    b.forEach((y, j) => {
      const total = store(c[i + j], x * y) + carry;
      [c[i + j], carry] = [total % base, total / base];
    });
    c[i + b.length] = carry;
  });
  return c;
}

function factorial(n: number, base: bigint, bug: 'cell32' | 'carryCut'): Cells {
  const c = [1n];
  for (let k = 2n; k <= n; k++) {
    let carry = 0n;
    c.forEach((cell, i) => {
      const total = bug === 'cell32' ? addIn32(carry, cell * k) : carry + cell * k;
      [c[i], carry] = [total % base, total / base];
    });
    if (bug === 'carryCut') carry %= base;
    for (; carry > 0n; carry /= base) c.push(carry % base);
  }
  return c;
}

/** As `printf` and as `setw` print it, which put a negative cell's zeros on different sides. */
function printed(bug: Bug, cells: Cells, base: number, sign = ''): FaultyOutput[] {
  const top = cells.reduce((found, cell, index) => (cell === 0n ? found : index), 0);
  const lower = cells.slice(0, top).reverse();
  const width = limbWidth(base);
  const streamed = (cell: bigint): string => String(cell).padStart(width, '0');
  const formatted = (cell: bigint): string =>
    cell < 0n ? `-${String(-cell).padStart(width - 1, '0')}` : streamed(cell);
  return [streamed, formatted].map((write) => ({
    bug,
    output: sign + cells[top] + lower.map(write).join(''),
  }));
}

function faultyProducts(a: Cells, b: Cells, base: number, sign: string): FaultyOutput[] {
  if (a.length * b.length > MOST_PRODUCTS) return [];
  const stores: [Bug, Store][] = [['overwritten', overwrite]];
  if (base > 10) stores.push(['cell32', addIn32], ['cell32', widenLate], ['cell64', addIn64]);
  return stores.flatMap(([bug, store]) =>
    [multiplyDeferred, multiplyEagerly]
      // Either operand may have the outer loop.
      .flatMap((run) => [run(a, b, BigInt(base), store), run(b, a, BigInt(base), store)])
      .flatMap((cells) => printed(bug, cells, base, sign)),
  );
}

function outputsInBase(problem: Problem, base: number): FaultyOutput[] {
  if (!isArithmetic(problem)) {
    if (problem.operation !== 'factorial' || problem.n > LARGEST_FACTORIAL) return [];
    // Only a small base has long carries, and only a large one overflows.
    const bug = base < problem.n ? 'carryCut' : 'cell32';
    return printed(bug, factorial(problem.n, BigInt(base), bug), base);
  }
  const [x, y] = problem.operands;
  const [a, b] = [x, y].map(({ digits }) => limbsOf(digits, base).map(BigInt));
  if (problem.operation === 'multiply') {
    return faultyProducts(a, b, base, x.negative === y.negative ? '' : '-');
  }
  if (problem.operation !== 'subtract' || x.negative || y.negative) return [];
  return [a.length, Math.max(a.length, b.length)].flatMap((length) =>
    printed('noSwap', subtractUnswapped(a, b, BigInt(base), length), base),
  );
}

/** On a case that does not bring its bug out, a program prints the right answer. */
export function faultyOutputs(problem: Problem): FaultyOutput[] {
  return BASES.flatMap((base) => outputsInBase(problem, base));
}
