import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sourceOf, trace } from '../../library/trace.ts';
import { valueOf } from '../limbs/convert.ts';
import { firstInfiniteFactorial, firstWrongFactorial } from './built-in.ts';
import { searchForOverflow } from './overflow.ts';

function search(problem, options, machine) {
  const traced = sourceOf(trace(problem, options)).full;
  const slices = searchForOverflow(traced, machine);
  for (let pauses = 0; ; pauses++) {
    const slice = slices.next();
    if (slice.done) return { traced, pauses, overflow: slice.value };
  }
}

const overflowOf = (problem, options, machine) => search(problem, options, machine).overflow;
const square = (digits) => `${'9'.repeat(digits)}*${'9'.repeat(digits)}`;

describe('a factorial in one variable', () => {
  test('goes wrong at 13!, 21! and 23!, and is Infinity from 171!', () => {
    expect(firstWrongFactorial('int32')).toEqual({ n: 13, exact: 6227020800n, held: 1932053504n });
    expect(firstWrongFactorial('int64')).toMatchObject({ n: 21, held: -4249290049419214848n });
    expect(firstWrongFactorial('double').n).toBe(23);
    expect(firstInfiniteFactorial()).toBe(171);
  });
});

describe('a cell type', () => {
  test('of 32 bits holds a sum of two nine-digit limbs, but not of three', () => {
    const options = { base: 1e9 };
    expect(overflowOf('999999999+999999999', options, { cell: 'int32' })).toBeUndefined();
    expect(overflowOf('999999999+999999999+999999999', options, { cell: 'int32' })).toMatchObject({
      step: 4,
      exact: 2999999997n,
      held: -1294967299n,
    });
  });

  test('fails at the product, before it is added', () => {
    const options = { base: 1e9, method: 'mul-eager' };
    const product = { step: 3, operator: 'times', exact: 999999998000000001n };
    expect(overflowOf(square(9), options, { cell: 'int32' })).toMatchObject({
      ...product,
      held: 808348673n,
    });
    expect(overflowOf(square(9), options, { cell: 'double' })).toMatchObject({
      ...product,
      held: 999999998000000000n,
    });
    expect(overflowOf(square(90), options, { cell: 'int64' })).toBeUndefined();
  });

  test.each([
    ['int32', 4, 21],
    ['int64', 9, 9],
  ])('%s holds only so many deferred products of %i digits: %i', (cell, width, most) => {
    const options = { base: 10 ** width, method: 'mul-deferred' };
    expect(overflowOf(square(width * most), options, { cell })).toBeUndefined();
    expect(overflowOf(square(width * (most + 1)), options, { cell })).toMatchObject({
      operator: 'plus',
      exact: BigInt(most + 1) * BigInt(10 ** width - 1) ** 2n,
    });
  });

  test('of 32 bits ends at 2^31 − 1', () => {
    const options = { base: 2, method: 'mul-short' };
    expect(overflowOf('1*2147483647', options, { cell: 'int32' })).toBeUndefined();
    expect(overflowOf('1*2147483648', options, { cell: 'int32' })).toMatchObject({
      step: 0,
      held: -2147483648n,
    });
  });

  test('a double holds a large value that needs few bits', () => {
    const options = { base: 1e9, method: 'mul-deferred' };
    expect(overflowOf('536870912*536870912', options, { cell: 'double' })).toBeUndefined();
  });

  test('fails inside a division, where no cell of c shows it', () => {
    const machine = { cell: 'int32' };
    expect(overflowOf('5000000001/7', { base: 1e9, method: 'div-short' }, machine)).toMatchObject({
      operator: 'times',
      terms: [5, 1e9],
    });
    expect(overflowOf('5000000001/7', { base: 1e9 }, machine)).toMatchObject({
      exact: 5000000001n,
    });
    expect(overflowOf('digits(1000000000!)', {}, machine)).toMatchObject({
      step: 5,
      exact: 8565705523n,
    });
  });

  test('fails at the first step that a program on 32-bit integers gets wrong', () => {
    const limbs = fc.array(fc.integer({ min: 10_000, max: 50_000 }), {
      minLength: 1,
      maxLength: 6,
    });
    const property = fc.property(limbs, limbs, (a, b) => {
      const problem = `${valueOf(a, 1e5)}*${valueOf(b, 1e5)}`;
      const { traced, overflow } = search(
        problem,
        { base: 1e5, method: 'mul-deferred' },
        { cell: 'int32' },
      );
      const c = new Int32Array(a.length + b.length);
      const wrong = [...traced].findIndex((event) => {
        if (event.kind === 'product') {
          c[event.at] += Math.imul(event.x, event.y);
          return c[event.at] !== event.total;
        }
        if (event.kind !== 'carry') return false;
        c[event.from + 1] += Math.trunc(c[event.from] / 1e5);
        return c[event.from + 1] !== event.next;
      });
      expect(overflow?.step ?? 0).toBe(wrong + 1);
    });
    fc.assert(property, { seed: 3, numRuns: 150 });
  });
});

describe('a fixed array', () => {
  test.each([
    [255, 146, 257],
    [500, 253, 503],
  ])('of %i cells holds %i! and no more', (cells, n, needed) => {
    expect(overflowOf(`${n}!`, {}, { cells })).toBeUndefined();
    const { traced, overflow } = search(`${n + 1}!`, {}, { cells });
    expect(traced.eventAt(overflow.step - 1)).toMatchObject({ at: cells });
    expect(traced.stateAt(overflow.step - 1).arrays.c).toHaveLength(cells);
    expect(overflow.exact).toHaveLength(needed);
    expect(valueOf(overflow.held, 10)).toBe(BigInt(traced.answer.value) % 10n ** BigInt(cells));
  });

  test('fails on an operand as it is stored, and never on a machine integer or a list', () => {
    expect(overflowOf('1234+1', {}, { cells: 3 })).toMatchObject({ step: 0, what: 'operand' });
    expect(overflowOf('123456+1', { base: 100 }, { cells: 2 })).toMatchObject({
      step: 3,
      held: [56, 34],
    });
    expect(overflowOf('12/12345', { method: 'div-short' }, { cells: 2 })).toBeUndefined();
    expect(overflowOf('20!', { method: 'factorial-list' }, { cells: 2 })).toBeUndefined();
  });

  test('loses the last places of a decimal quotient', () => {
    expect(overflowOf('1/8', { decimal: true }, { cells: 4 })).toBeUndefined();
    expect(overflowOf('1/8', { decimal: true }, { cells: 3 })).toMatchObject({
      exact: [5, 2, 1, 0],
      held: [2, 1, 0],
    });
  });

  test('overflows exactly when a product is longer than it', () => {
    const factor = fc.bigInt({ min: 1n, max: 9999n });
    const method = fc.constantFrom('mul-rows', 'mul-deferred', 'mul-eager', 'mul-short');
    const property = fc.property(
      factor,
      factor,
      method,
      fc.integer({ min: 4, max: 8 }),
      (a, b, method, cells) => {
        const overflow = overflowOf(`${a}*${b}`, { method }, { cells });
        expect(overflow && valueOf(overflow.exact, 10)).toBe(
          String(a * b).length > cells ? a * b : undefined,
        );
      },
    );
    fc.assert(property, { seed: 4, numRuns: 200 });
  });
});

test('the search pauses all along a long trace', () => {
  const { traced, pauses } = search('100!', {}, { cell: 'int32' });
  expect(pauses).toBeGreaterThan(traced.length / 1000);
});
