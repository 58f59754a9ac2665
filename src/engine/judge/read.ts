import { plainCharacter } from '../problem/characters.ts';
import { ProblemError, type Fault } from '../problem/error.ts';
import { excerpt } from '../problem/excerpt.ts';
import { factorialFault } from '../problem/factorials.ts';
import { formatFactorial } from '../problem/format.ts';
import { LIMITS } from '../problem/limits.ts';
import { withoutLeadingZeros } from '../problem/numeral.ts';
import { isFactorialTask, type JudgeTask } from './tasks.ts';
import { splitWords, type Words } from './words.ts';

export interface JudgeCase {
  /** The line on which the case begins. */
  readonly line: number;
  /** Two for arithmetic and one for a factorial: signed, without leading zeros. */
  readonly numbers: readonly string[];
}

/** A checked input file. Cases are made on request, since there may be millions. */
export interface JudgeInput {
  readonly task: JudgeTask;
  readonly length: number;
  caseAt(index: number): JudgeCase;
}

const TIDY = /^(?:0|-?[1-9]\d*)$/;
const SIGNS = { add: '+', sub: '-', mul: '*', div: '/' };

function faultInLine(line: number, cause: Fault): ProblemError {
  return new ProblemError({ reason: 'in-line', line, cause });
}

function tidy(word: string, line: number): string {
  const known: string[] = [];
  const plain = word.replace(/[^ -~]/gu, (character) => {
    const code = character.codePointAt(0) as number;
    return (known[code] ??= plainCharacter(code));
  });
  const match = /^([-+]?)(\d+)$/.exec(plain);
  if (!match) throw faultInLine(line, { reason: 'not-a-whole-number', typed: excerpt(word) });
  const digits = withoutLeadingZeros(match[2]);
  return match[1] === '-' && digits !== '0' ? `-${digits}` : digits;
}

function readNumbers(text: string): Words {
  const { words, lines } = splitWords(text);
  if (words.length === 0) throw faultInLine(1, { reason: 'file-empty' });
  const limit = LIMITS.operandDigits;
  for (let i = 0; i < words.length; i++) {
    if (!TIDY.test(words[i])) words[i] = tidy(words[i], lines[i]);
    if (words[i].length > limit && words[i].replace('-', '').length > limit) {
      throw faultInLine(lines[i], { reason: 'operand-too-long', limit });
    }
  }
  return { words, lines };
}

/** In a file of one pair a line, the first line that falls short; otherwise the last line. */
function unpairedLine(lines: readonly number[]): number {
  const last = lines[lines.length - 1];
  if (!lines.some((line, i) => i > 1 && line === lines[i - 1])) return last;
  return lines.find((line, i) => i % 2 === 1 && line !== lines[i + 1]) ?? last;
}

function checkCount({ words, lines }: Words, perCase: number): void {
  const count = excerpt(words[0]);
  if (count.startsWith('-')) throw faultInLine(lines[0], { reason: 'not-a-count', typed: count });
  const needed = 1 + Number(words[0]) * perCase;
  if (words.length > needed) throw faultInLine(lines[needed], { reason: 'too-many-cases', count });
  if (words.length === needed) return;
  if (perCase === 2 && words.length === needed - 1) {
    throw faultInLine(unpairedLine(lines), { reason: 'unpaired-number' });
  }
  const found = Math.floor((words.length - 1) / perCase);
  throw faultInLine(lines[0], { reason: 'too-few-cases', count, found });
}

function caseFault(task: JudgeTask, last: string): Fault | undefined {
  if (isFactorialTask(task)) return factorialFault(task, Number(last));
  return task === 'div' && last === '0' ? { reason: 'divide-by-zero' } : undefined;
}

/** Reads and checks a whole input file, or throws a `ProblemError` that names the line. */
export function readJudgeInput(task: JudgeTask, text: string): JudgeInput {
  const { words, lines } = readNumbers(text);
  const perCase = isFactorialTask(task) ? 1 : 2;
  const counted = perCase === 2 ? words.length !== 2 : task === 'factorial-digits';
  if (counted) checkCount({ words, lines }, perCase);
  const first = counted ? 1 : 0;
  for (let i = first + perCase - 1; i < words.length; i += perCase) {
    const fault = caseFault(task, words[i]);
    if (fault) throw faultInLine(lines[i], fault);
  }
  return {
    task,
    length: (words.length - first) / perCase,
    caseAt(index) {
      const start = first + index * perCase;
      return { line: lines[start], numbers: words.slice(start, start + perCase) };
    },
  };
}

/** A case as a problem to open on the stage. */
export function caseProblem(input: JudgeInput, index: number): string {
  const { task } = input;
  const [a, b] = input.caseAt(index).numbers;
  if (!isFactorialTask(task)) return `${a} ${SIGNS[task]} ${b.startsWith('-') ? `(${b})` : b}`;
  return formatFactorial(task, a);
}
