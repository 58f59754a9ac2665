import { METHODS_OF } from '../../src/engine/methods/ids.ts';
import { LIMITS } from '../../src/engine/problem/limits.ts';
import { randomDigits } from '../support/shaped-digits.ts';

const TASKS = { subtract: 'sub', multiply: 'mul', divide: 'div' };

export function taskOf(method) {
  const operation = Object.keys(METHODS_OF).find((name) => METHODS_OF[name].includes(method));
  return TASKS[operation] ?? operation;
}

function shapedPairs(base) {
  const big = BigInt(base);
  // 25 full limbs overflow a 64-bit cell that defers its carries in base 10^9.
  const full = big ** 25n - 1n;
  const long = ['9'.repeat(60), randomDigits(45), full, big ** 6n, big ** 3n + 1n];
  const short = ['0', '000', '-0', '1', '+7', '-7', '0049', '835', '-835', big - 1n, big];
  const operands = [...long, ...short, LIMITS.shortOperand].map(String);
  const pairs = operands.flatMap((a) => operands.map((b) => [a, b]));
  // Exact multiples and their neighbours are where a rounded guess goes wrong.
  for (let seed = 1; seed <= 30; seed++) {
    const b = BigInt(randomDigits(5 + seed, seed));
    const a = b * BigInt(randomDigits(1 + (seed % 12), seed + 100));
    pairs.push([String(a), String(b)], [String(a - 1n), String(b)]);
  }
  return [...pairs, ['4500', '501'], ['4218', '6'], ['1000', '999']];
}

/** Division by subtraction takes as many rounds as the quotient's limbs add up to. */
function hasSmallQuotientLimbs([a, b], base) {
  let quotient = BigInt(a.replace('-', '')) / BigInt(b.replace('-', ''));
  for (; quotient > 0n; quotient /= BigInt(base)) if (quotient % BigInt(base) > 200n) return false;
  return true;
}

function pairsFor(method, base) {
  let pairs = shapedPairs(base);
  if (method.endsWith('short')) pairs = pairs.filter(([, b]) => Number(b) <= LIMITS.shortOperand);
  if (taskOf(method) === 'div') pairs = pairs.filter(([, b]) => Number(b) !== 0);
  if (method !== 'div-subtract') return pairs;
  return pairs.filter((pair) => hasSmallQuotientLimbs(pair, base));
}

/** Each n that the listings count unguarded, and whose log10(n!) is nearly a whole number. */
function closeCalls() {
  const found = [];
  for (let n = 3000, log = 0; log < 1e8; n++) {
    log = (n * (Math.log(n) - 1) + Math.log(2 * Math.PI * n) / 2 + 1 / (12 * n)) / Math.LN10;
    if (Math.abs(log - Math.round(log)) < 1e-5) found.push(n);
  }
  return found;
}

/** A judge's file, with the byte-order mark, blank lines and stray spaces that real ones have. */
export function inputFor(method, base) {
  if (method === 'factorial-digits') {
    const values = [...Array(3000).keys(), '007', 10 ** 6, 10 ** 7, 10 ** 9, ...closeCalls()];
    return `${values.length}\n${values.join('\n')}`;
  }
  if (method.startsWith('factorial')) return '0\n1\n2\r\n\r\n005 8\t13\n21\n37\n100';
  const pairs = pairsFor(method, base);
  return `\uFEFF${pairs.length}\r\n${pairs.map((pair) => pair.join(' ')).join(' \r\n\n')}`;
}

/** Bad files, and cases past a machine integer or past what a double can settle. */
export const REFUSED = {
  add: ['', '12 3x', '- 3', '2 1 2', '1 1 2 3'],
  'mul-short': ['5 4294967296'],
  'div-short': ['5 00', '5 4294967296'],
  'div-long': ['5 00'],
  factorial: ['-5', '9'.repeat(30)],
  'factorial-countdown': ['-5'],
  'factorial-digits': ['2 5', '1 6561101970383'],
};
