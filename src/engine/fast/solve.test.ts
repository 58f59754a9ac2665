import fc from 'fast-check';
import { expect, test } from 'vitest';
import { randomDigits, SHAPES } from '../../../tests/support/shaped-digits.ts';
import type { ArithmeticOperation, Operand, Problem } from '../problem/problem.ts';
import { solveFast } from './solve.ts';

function operand(text: string): Operand {
  const [whole, fraction = ''] = text.replace('-', '').split('.');
  const digits = (whole + fraction).replace(/^0+(?=.)/, '');
  return { negative: text.startsWith('-'), digits, scale: fraction.length };
}

const problemOf = (operation: ArithmeticOperation, ...texts: string[]): Problem => ({
  operation,
  operands: texts.map(operand),
});
const WHOLE = { decimal: false, places: 100 };

test.each<[ArithmeticOperation, string[], string]>([
  ['add', ['12', '345', '6789'], '7146'],
  ['add', ['1.50', '1.50'], '3'],
  ['add', ['0.1', '0.2'], '0.3'],
  ['add', ['-0.5', '0.25', '0.250'], '0'],
  ['add', ['99.5', '0.5'], '100'],
  ['subtract', ['5', '6'], '-1'],
  ['subtract', ['0', '0.001'], '-0.001'],
  ['subtract', ['-1.5', '-1.50'], '0'],
  ['multiply', ['-0.05', '0.2'], '-0.01'],
  ['multiply', ['-3.5', '0.00'], '0'],
  ['multiply', ['2.5', '40'], '100'],
  ['divide', ['1.0', '-8'], '-0.125'],
  ['divide', ['0.0', '-8'], '0'],
  ['divide', ['-1', '-0.3'], '3.(3)'],
  ['divide', ['100', '0.01'], '10000'],
])('%s %j is %s', (operation, operands, text) => {
  expect(solveFast(problemOf(operation, ...operands), WHOLE)).toEqual({ text, value: text });
});

test('whole numbers divide toward zero, with a remainder', () => {
  expect(solveFast(problemOf('divide', '-7', '2'), WHOLE)).toEqual({
    text: '-3 r -1',
    value: '-3',
    remainder: '-1',
  });
  expect(solveFast(problemOf('divide', '4218', '6'), WHOLE)).toEqual({
    text: '703',
    value: '703',
    remainder: '0',
  });
});

test.each([
  ['9773', '96', 6, '101.80208(3)'],
  ['9773', '96', 5, '101.80208...'],
  ['-1', '1000', 3, '-0.001'],
  ['-1', '1000', 2, '-0.00...'],
  ['-1', '1000', 0, '-0...'],
])('%s ÷ %s to %i places is %s', (a, b, places, text) => {
  expect(solveFast(problemOf('divide', a, b), { decimal: true, places })).toEqual({
    text,
    value: text,
  });
});

test('the factorial problems', () => {
  const operations = ['factorial', 'factorial-sum', 'factorial-digits'] as const;
  const texts = (n: number) =>
    operations.map((operation) => solveFast({ operation, n }, WHOLE).text);
  expect(texts(0)).toEqual(['1', '0', '1']);
  expect(texts(5)).toEqual(['120', '153', '3']);
});

test('a sum of up to 100 long, signed addends agrees with BigInt', () => {
  const addend = fc
    .tuple(
      fc.constantFrom('', '-'),
      fc.constantFrom(...Object.values(SHAPES)),
      fc.integer({ min: 1, max: 700 }),
    )
    .map(([sign, shape, length]) => sign + shape(length));
  const agrees = (addends: string[]) => {
    const total = addends.reduce((sum, text) => sum + BigInt(text), 0n);
    expect(solveFast(problemOf('add', ...addends), WHOLE).text).toBe(String(total));
  };
  fc.assert(fc.property(fc.array(addend, { minLength: 2, maxLength: 100, size: 'max' }), agrees), {
    seed: 4,
    numRuns: 40,
  });
});

const long = randomDigits(60_000);
test.each<[string, Problem]>([
  ['a sum', problemOf('add', long, long, long, long, long, long)],
  ['a product', problemOf('multiply', long, randomDigits(500))],
  ['a short division', problemOf('divide', long, '7')],
  ['a long division', problemOf('divide', long, randomDigits(30_000))],
  ['a decimal division', problemOf('divide', long, `0.${randomDigits(30_000)}`)],
  ['a factorial', { operation: 'factorial', n: 20_000 }],
  ['a sum of factorials', { operation: 'factorial-sum', n: 10_000 }],
])('the progress of %s rises to 1 in modest steps', (_, problem) => {
  const heard: number[] = [];
  solveFast(problem, WHOLE, (fraction) => heard.push(fraction));
  const advances = heard.map((fraction, i) => fraction - (heard[i - 1] ?? 0));
  expect(heard.at(-1)).toBe(1);
  expect(heard.length).toBeLessThanOrEqual(101);
  expect(Math.min(...advances)).toBeGreaterThan(0);
  expect(Math.max(...advances)).toBeLessThan(0.3);
});
