// Checks `calculate` and every traced method against public test vectors.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { METHODS_OF, type MethodId } from '../../src/engine/methods/ids.ts';
import { excerpt } from '../../src/engine/problem/excerpt.ts';
import { calculate, ProblemError, trace } from '../../src/library/index.ts';
import { readVectors, type Vector } from './read.ts';

const BASES = [2, 7, 10, 16, 36, 1e4, 1e9];
/** How many of those bases each vector is traced in. They take turns, unless --all is given. */
const basesEach = process.argv.includes('--all') ? BASES.length : 2;

type Outcome = 'passed' | 'failed' | 'over the step limit' | 'operand too long for the method';

const tallies = new Map<string, Partial<Record<Outcome, number>>>();

function outcomeOf(vector: Vector, label: string, work: () => string): Outcome {
  let found: string;
  try {
    found = work();
  } catch (error) {
    if (error instanceof ProblemError) {
      if (error.code === 'too-many-steps') return 'over the step limit';
      if (error.fault.reason === 'short-operand-too-large')
        return 'operand too long for the method';
    }
    found = String(error);
  }
  if (found === vector.expected) return 'passed';
  console.error(`${vector.file}: ${label}: ${vector.problem}`);
  console.error(`  expected ${excerpt(vector.expected, 100)}, found ${excerpt(found, 100)}`);
  return 'failed';
}

function tally(name: string, outcome: Outcome): void {
  const counts = tallies.get(name) ?? {};
  tallies.set(name, { ...counts, [outcome]: (counts[outcome] ?? 0) + 1 });
}

function checkTraced(vector: Vector, method: MethodId, base: number): void {
  const work = (): string => trace(vector.problem, { method, base }).answer.text;
  tally(method, outcomeOf(vector, `${method} in base ${base}`, work));
}

const folder = process.argv.slice(2).find((arg) => arg !== '--all');
// npm runs scripts in the project's folder, which may not be where the path was typed.
const path = resolve(process.env.INIT_CWD ?? '.', folder ?? '');
if (!folder || !existsSync(resolve(path, 'boringssl'))) {
  console.error('Usage: npm run test:vectors -- DIR [--all]');
  console.error('DIR holds the folders boringssl, library-checker and oeis.');
  process.exit(2);
}

const turns = new Map<MethodId, number>();
for (const vector of readVectors(path)) {
  tally(
    'calculate',
    outcomeOf(vector, 'calculate', () => calculate(vector.problem).text),
  );
  for (const method of METHODS_OF[vector.operation]) {
    // A count of decimal digits has the same working in every base.
    const count = method === 'factorial-digits' ? 1 : basesEach;
    const turn = turns.get(method) ?? 0;
    for (let i = 0; i < count; i++) checkTraced(vector, method, BASES[(turn + i) % BASES.length]);
    turns.set(method, turn + count);
  }
}

for (const [name, counts] of tallies) {
  const parts = Object.entries(counts).map(([outcome, count]) => `${outcome}: ${count}`);
  console.log(name.padEnd(20), parts.sort().reverse().join('; '));
}
const total = (outcome: Outcome): number =>
  [...tallies.values()].reduce((sum, counts) => sum + (counts[outcome] ?? 0), 0);
const skipped = total('over the step limit') + total('operand too long for the method');
console.log(`${total('passed')} passed, ${total('failed')} failed, ${skipped} skipped`);
if (total('failed') > 0 || [...tallies.values()].some((counts) => !counts.passed))
  process.exitCode = 1;
