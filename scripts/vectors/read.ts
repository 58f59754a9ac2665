import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { answerOf } from '../../src/engine/answer.ts';
import { formatFactorial } from '../../src/engine/problem/format.ts';
import type { FactorialOperation, Operation } from '../../src/engine/problem/problem.ts';

export interface Vector {
  readonly file: string;
  readonly operation: Operation;
  readonly problem: string;
  /** The answer's text. */
  readonly expected: string;
}

const SIGNS = { add: '+', subtract: '-', multiply: '*', divide: '/' };

function lines(folder: string, file: string): string[] {
  const all = readFileSync(join(folder, file), 'utf8').split('\n');
  return all.map((line) => line.trim()).filter((line) => !line.startsWith('#'));
}

function rows(folder: string, file: string): string[][] {
  return lines(folder, file)
    .filter(Boolean)
    .map((line) => line.split(/\s+/));
}

function arithmetic(
  file: string,
  operation: keyof typeof SIGNS,
  [a, b, value, remainder]: string[],
): Vector {
  const problem = `${a} ${SIGNS[operation]} ${b}`;
  return { file, operation, problem, expected: answerOf(value, remainder).text };
}

function fromHex(hex: string): string {
  const magnitude = BigInt(`0x${hex.replace('-', '')}`);
  return String(hex.startsWith('-') ? -magnitude : magnitude);
}

/** Records of `Key = hex` lines, with blank lines between them. */
function boringssl(folder: string, file: string): Vector[] {
  const records = lines(folder, file)
    .join('\n')
    .trim()
    .split(/\n{2,}/);
  return records.flatMap((record) => {
    const fields = record.split('\n').map((line) => line.split(' = '));
    const { A, B, Sum, Product, Square, Quotient, Remainder } = Object.fromEntries(
      fields.map(([key, hex]) => [key, fromHex(hex)]),
    );
    if (Sum)
      return [arithmetic(file, 'add', [A, B, Sum]), arithmetic(file, 'subtract', [Sum, B, A])];
    if (Quotient) return arithmetic(file, 'divide', [A, B, Quotient, Remainder]);
    return arithmetic(file, 'multiply', [A, B ?? A, Product ?? Square]);
  });
}

function libraryChecker(folder: string, name: string, operation: keyof typeof SIGNS): Vector[] {
  const file = `library-checker/${name}`;
  const answers = rows(folder, `${file}.out`);
  const pairs = rows(folder, `${file}.in`).slice(1);
  return pairs.map((pair, i) => arithmetic(file, operation, [...pair, ...answers[i]]));
}

function oeis(folder: string, file: string, operation: FactorialOperation): Vector[] {
  return rows(folder, file).map(([n, expected]) => ({
    file,
    operation,
    problem: formatFactorial(operation, n),
    expected,
  }));
}

export function readVectors(folder: string): Vector[] {
  return [
    ...['sum', 'product', 'quotient'].flatMap((name) =>
      boringssl(folder, `boringssl/${name}_tests.txt`),
    ),
    ...libraryChecker(folder, 'addition', 'add'),
    ...libraryChecker(folder, 'multiplication', 'multiply'),
    ...libraryChecker(folder, 'division', 'divide'),
    ...oeis(folder, 'oeis/b034886.txt', 'factorial-digits'),
    ...oeis(folder, 'oeis/b007489.txt', 'factorial-sum'),
    ...factorialsFromSums(folder, 'oeis/b007489.txt'),
  ];
}

/** Each sum of factorials is n! more than the one before. */
function factorialsFromSums(folder: string, file: string): Vector[] {
  const sums = rows(folder, file);
  return sums.slice(1).map(([n, sum], i) => {
    const expected = String(BigInt(sum) - BigInt(sums[i][1]));
    return { file, operation: 'factorial', problem: `${n}!`, expected };
  });
}
