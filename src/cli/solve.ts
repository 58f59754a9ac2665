import { ProblemError } from '../engine/problem/error.ts';
import { excerpt } from '../engine/problem/excerpt.ts';
import { parseProblem } from '../engine/problem/parse.ts';
import {
  calculate,
  renderPaper,
  trace,
  type Options,
  type PaperOptions,
} from '../library/index.ts';
import { settingsOf } from '../library/options.ts';
import { jsonChunks, stepLines } from '../library/reports.ts';
import type { Arguments, Flags } from './arguments.ts';
import { check } from './check.ts';
import { CommandError, EXIT, oneOf, type Sentences } from './failure.ts';
import { print, readText, type Terminal } from './terminal.ts';

const VIEWS = ['paper', 'steps', 'json', 'svg', 'latex'] as const;
const LONGEST_NOTE = 200;

/** An unquoted `*` reaches the command as the names of all the files in the folder. */
const FILE_NAME = /[a-z]{3}|\.[a-z]/i;

async function problemText(words: readonly string[], terminal: Terminal): Promise<string> {
  if (words.length === 1) return words[0] === '-' ? readText(terminal, '-') : words[0];
  const name = words.find((word) => FILE_NAME.test(word));
  if (name) throw new CommandError((say) => say.extraArgument(excerpt(name)));
  return words.join(' ');
}

/** What is not plainly a number stays text, so that the library's error quotes it as typed. */
function numberOrText(text: string | undefined): number | string | undefined {
  return text !== undefined && /^\d{1,15}$/.test(text) ? Number(text) : text;
}

/** The library checks every value. */
function optionsOf({ method, base, style, lang, decimal, places }: Flags): Options {
  const numbers = { base: numberOrText(base), places: numberOrText(places) };
  return { method, style, lang, decimal, ...numbers } as Options;
}

function ambiguityNotes(problem: string, options: Options, say: Sentences): string[] {
  const { ambiguity } = parseProblem(problem, settingsOf(options).style);
  if (!ambiguity) return [];
  const { typed, read, other, otherText } = ambiguity;
  return [say.ambiguous(typed, read, other, excerpt(otherText.trim(), LONGEST_NOTE))];
}

async function show(
  problem: string,
  flags: Flags,
  view: string,
  terminal: Terminal,
): Promise<void> {
  const chosen = oneOf('show', view, VIEWS);
  const traced = trace(problem, optionsOf(flags));
  const step = numberOrText(flags.step);
  if (typeof step === 'string') {
    throw new ProblemError({ reason: 'bad-step', step: excerpt(step), last: traced.length });
  }
  if (chosen === 'steps') return print(terminal.stdout, stepLines(traced, step));
  if (chosen === 'json') return print(terminal.stdout, jsonChunks(traced, step), '');
  const format = (chosen === 'paper' ? 'text' : chosen) as PaperOptions['format'];
  return print(terminal.stdout, [renderPaper(traced, { format, step }).trimEnd()]);
}

/** Answers, shows or checks one problem, and gives the exit status. */
export async function solve(
  { words, flags }: Arguments,
  terminal: Terminal,
  say: Sentences,
): Promise<number> {
  if (flags.show && flags.check) throw new CommandError(() => say.conflict('--show', '--check'));
  if (flags.step && !flags.show)
    throw new CommandError(() => say.misplacedFlag('--step', '--show'));
  const problem = await problemText(words, terminal);
  const options = optionsOf(flags);
  const notes = ambiguityNotes(problem, options, say);

  let status: number = EXIT.done;
  if (flags.show) await show(problem, flags, flags.show, terminal);
  else if (flags.check) {
    const { correct, lines } = check(problem, flags.check, options, say);
    await print(terminal.stdout, lines);
    if (!correct) status = EXIT.wrongAnswer;
  } else await print(terminal.stdout, [calculate(problem, options).text]);

  // The note comes last, so that an error is always the only line.
  await print(terminal.stderr, notes);
  return status;
}
