import * as whole from '../../src/engine/fast/whole.ts';
import { randomDigits } from '../../tests/support/shaped-digits.ts';

/** Decimal text in, decimal text out. A division gives its quotient and its remainder. */
export interface Contender {
  add(a: string, b: string): string[];
  subtract(a: string, b: string): string[];
  multiply(a: string, b: string): string[];
  divide(a: string, b: string): string[];
  factorial(n: number): string[];
  factorialSum(n: number): string[];
}

export type Work = (contender: Contender) => string[];

export function onDigits(
  operation: 'add' | 'subtract' | 'multiply' | 'divide',
  first: number,
  second: number,
): Work {
  const [a, b] = [randomDigits(first, 1), randomDigits(second, 2)];
  return (contender) => contender[operation](a, b);
}

/** Reading a character makes the engine join up any string it has only promised. */
export function timed(work: Work, contender: Contender): () => number {
  return () => work(contender).reduce((sum, text) => sum + text.charCodeAt(text.length >> 1), 0);
}

export function checkAgreement(name: string, work: Work, contenders: readonly Contender[]): void {
  const answers = new Set(contenders.map((contender) => work(contender).join(' ')));
  if (answers.size > 1) throw new Error(`The answers to "${name}" differ.`);
}

export const longhand: Contender = {
  add: (a, b) => [whole.addText(a, b)],
  subtract: (a, b) => [whole.subtractText(a, b)],
  multiply: (a, b) => [whole.multiplyText(a, b)],
  divide(a, b) {
    const { quotient, remainder } = whole.divideText(a, b);
    return [quotient, remainder];
  },
  factorial: (n) => [whole.factorialText(n)],
  factorialSum: (n) => [whole.factorialSumText(n)],
};

function productTree(low: number, high: number): bigint {
  if (low >= high) return BigInt(low);
  const middle = (low + high) >> 1;
  return productTree(low, middle) * productTree(middle + 1, high);
}

function productAndSum(low: number, high: number): [bigint, bigint] {
  if (low === high) return [BigInt(low), BigInt(low)];
  const middle = (low + high) >> 1;
  const [left, right] = [productAndSum(low, middle), productAndSum(middle + 1, high)];
  return [left[0] * right[0], left[1] + left[0] * right[1]];
}

export const bigInt: Contender = {
  add: (a, b) => [String(BigInt(a) + BigInt(b))],
  subtract: (a, b) => [String(BigInt(a) - BigInt(b))],
  multiply: (a, b) => [String(BigInt(a) * BigInt(b))],
  divide(a, b) {
    const [x, y] = [BigInt(a), BigInt(b)];
    const quotient = x / y;
    return [String(quotient), String(x - quotient * y)];
  },
  factorial: (n) => [String(productTree(1, n))],
  factorialSum: (n) => [String(productAndSum(1, n)[1])],
};
