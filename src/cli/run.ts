import { version } from '../../package.json';
import { ProblemError } from '../engine/problem/error.ts';
import { excerpt } from '../engine/problem/excerpt.ts';
import { LANGUAGES, type Language } from '../language/catalogue.ts';
import { CATALOGUES } from '../library/catalogues.ts';
import { readArguments, type Arguments } from './arguments.ts';
import { CommandError, EXIT, oneOf, type Sentences } from './failure.ts';
import { judge } from './judge.ts';
import { solve } from './solve.ts';
import { print, type Terminal } from './terminal.ts';

const LONGEST_CAUSE = 200;

async function dispatch(args: Arguments, terminal: Terminal, say: Sentences): Promise<number> {
  const { flags, use, error } = args;
  if (flags.help) await print(terminal.stdout, [say.help]);
  else if (flags.version) await print(terminal.stdout, [version]);
  else if (error) throw error;
  else if (use === 'solve') return solve(args, terminal, say);
  else if (use === 'judge') await judge(args, terminal);
  else await (await import('./serve.ts')).serve(flags, terminal, say);
  return EXIT.done;
}

function explain(error: unknown, language: Language): string {
  const { errors, cli } = CATALOGUES[language];
  if (error instanceof ProblemError) {
    const message = errors.describe(error.fault);
    const points = error.code === 'syntax' && error.position;
    return points ? cli.atCharacter(message, points + 1) : message;
  }
  if (error instanceof CommandError) return error.describe(cli);
  return cli.failed(excerpt(error instanceof Error ? error.message : String(error), LONGEST_CAUSE));
}

/** Carries out one command line and gives its exit status. */
export async function run(argv: readonly string[], terminal: Terminal): Promise<number> {
  // `print` hears of a failed write through its callback; unheard, the event would be fatal.
  for (const stream of [terminal.stdout, terminal.stderr]) stream.on('error', () => undefined);
  let language: Language = 'en';
  try {
    const args = readArguments(argv);
    language = oneOf('lang', args.flags.lang ?? language, LANGUAGES);
    return await dispatch(args, terminal, CATALOGUES[language].cli);
  } catch (error) {
    terminal.stderr.write(`longhand: ${explain(error, language)}\n`);
    return EXIT.badInput;
  }
}
