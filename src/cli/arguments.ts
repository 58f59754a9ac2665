import { parseArgs } from 'node:util';
import { excerpt } from '../engine/problem/excerpt.ts';
import { CommandError } from './failure.ts';

/** How each use of the command is written, for the error about a flag that belongs to another. */
const USAGE = {
  serve: 'longhand [--port N] [--host H] [--no-open]',
  solve: 'longhand "835*49"',
  judge: 'longhand judge div FILE',
};

export type Use = keyof typeof USAGE;

const FLAGS = {
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
  lang: { type: 'string' },
  port: { type: 'string', use: 'serve' },
  host: { type: 'string', use: 'serve' },
  'no-open': { type: 'boolean', use: 'serve' },
  show: { type: 'string', use: 'solve' },
  step: { type: 'string', use: 'solve' },
  check: { type: 'string', use: 'solve' },
  method: { type: 'string', use: 'solve' },
  base: { type: 'string', use: 'solve' },
  style: { type: 'string', use: 'solve' },
  decimal: { type: 'boolean', use: 'solve' },
  places: { type: 'string', use: 'solve' },
  remainder: { type: 'boolean', use: 'judge' },
} as const;

type FlagName = keyof typeof FLAGS;

export type Flags = {
  [Name in FlagName]?: (typeof FLAGS)[Name]['type'] extends 'string' ? string : true;
};

export interface Arguments {
  readonly use: Use;
  readonly flags: Flags;
  readonly words: readonly string[];
  /** The first misuse. It is kept, not thrown, so that a later --lang or --help still counts. */
  readonly error?: CommandError;
}

/** `-7/2` is a problem, not a bundle of flags. */
const STARTS_WITH_MINUS = /^-(?!-?[a-z]|-?$)/i;

function misuse(
  name: string,
  typed: string,
  value: string | undefined,
  use: Use,
): CommandError | undefined {
  if (!Object.hasOwn(FLAGS, name))
    return new CommandError((say) => say.unknownFlag(excerpt(typed)));
  const flag = FLAGS[name as FlagName];
  if (flag.type === 'boolean' && value !== undefined) {
    return new CommandError((say) => say.takesNoValue(typed));
  }
  if (flag.type === 'string' && (!value || value.startsWith('--'))) {
    return new CommandError((say) => say.needsValue(typed));
  }
  if (!('use' in flag) || flag.use === use) return undefined;
  return new CommandError((say) => say.misplacedFlag(typed, USAGE[flag.use]));
}

function useOf(words: readonly string[]): Use {
  if (words.length === 0) return 'serve';
  return words[0] === 'judge' ? 'judge' : 'solve';
}

export function readArguments(args: readonly string[]): Arguments {
  const masked = args.map((arg) => (STARTS_WITH_MINUS.test(arg) ? 'masked' : arg));
  const { tokens } = parseArgs({ args: masked, options: FLAGS, strict: false, tokens: true });
  const words = tokens.flatMap((token) => (token.kind === 'positional' ? [args[token.index]] : []));
  const use = useOf(words);
  const flags: Record<string, string | true> = {};
  let error: CommandError | undefined;
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const value = token.inlineValue === false ? args[token.index + 1] : token.value;
    const fault = misuse(token.name, token.rawName, value, use);
    if (!fault) flags[token.name] = value ?? true;
    error ??= fault;
  }
  return { use, flags, words, error };
}
