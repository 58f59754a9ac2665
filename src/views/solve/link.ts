import { CELL_TYPES, MOST_CELLS } from '../../engine/machine/machine.ts';
import { METHOD_IDS, type MethodId } from '../../engine/methods/ids.ts';
import { objectionTo, usesDecimals } from '../../engine/plan/choose-method.ts';
import { excerpt } from '../../engine/problem/excerpt.ts';
import { formatProblem } from '../../engine/problem/format.ts';
import { LIMITS } from '../../engine/problem/limits.ts';
import type { Problem } from '../../engine/problem/problem.ts';
import { LANGUAGES } from '../../language/catalogue.ts';
import { BASES } from '../../library/options.ts';
import { STYLE_IDS, type Style } from '../../paper/styles.ts';
import type { Query } from '../shell/hash.ts';

/** A problem and how it is to be worked. What is left unset has its default. */
export interface Choice {
  readonly problem: Problem;
  readonly style: Style;
  readonly method?: MethodId;
  readonly base?: number;
  readonly decimal: boolean;
  readonly places?: number;
}

export interface Reading {
  readonly choice: Choice;
  readonly step: number;
  /** The parts of the link that could not be used, as `name=value`. */
  readonly dropped: readonly string[];
}

/** Longer links are refused by some browsers, and by most places that people paste them into. */
export const LONGEST_PROBLEM_IN_LINK = 50_000;

/** Unsets whatever cannot be used on the problem. */
export function reconciled(choice: Choice): Choice {
  const { problem, method, base, decimal } = choice;
  return {
    ...choice,
    method: method && !objectionTo(method, problem, decimal) ? method : undefined,
    base: usesDecimals(problem, decimal) && base !== 10 ? undefined : base,
  };
}

export function wholeNumber(text: string): number | undefined {
  return /^\d{1,15}$/.test(text) ? Number(text) : undefined;
}

export function readLink(query: Query, problem: Problem, style: Style): Reading {
  const dropped: string[] = [];
  const drop = (name: string): number => dropped.push(`${name}=${excerpt(query[name] ?? '')}`);
  function read<Value>(
    name: string,
    parse: (text: string) => Value | undefined,
  ): Value | undefined {
    const text = query[name];
    const value = text === undefined ? undefined : parse(text);
    if (text !== undefined && value === undefined) drop(name);
    return value;
  }
  const oneOf = <Value>(name: string, values: readonly Value[]): Value | undefined =>
    read(name, (text) => values.find((value) => String(value) === text));

  oneOf('lang', LANGUAGES);
  oneOf('style', STYLE_IDS);
  oneOf('cell', CELL_TYPES);
  read('cells', (text) => (Number(text) <= MOST_CELLS && wholeNumber(text)) || undefined);
  const asked: Choice = {
    problem,
    style,
    method: oneOf('method', METHOD_IDS),
    base: oneOf('base', BASES),
    decimal: ['1', 'true', ''].includes(oneOf('decimal', ['1', 'true', '', '0', 'false']) ?? '0'),
    places: read('places', (text) =>
      Number(text) <= LIMITS.places ? wholeNumber(text) : undefined,
    ),
  };
  const choice = reconciled(asked);
  for (const name of ['method', 'base'] as const) if (choice[name] !== asked[name]) drop(name);
  return { choice, step: read('step', wholeNumber) ?? 0, dropped };
}

export function problemInLink(problem: Problem, { decimalMark }: Style): string {
  return formatProblem(problem, { decimalMark, times: '*', divide: '/' })
    .replaceAll(' ', '')
    .replaceAll('−', '-');
}

/** The style is always written, because it decides how the problem is read and which steps it takes. */
export function writeLink({ problem, style, method, base, decimal, places }: Choice): Query {
  const text = problemInLink(problem, style);
  return {
    q: text.length > LONGEST_PROBLEM_IN_LINK ? undefined : text,
    method,
    base: base?.toString(),
    decimal: decimal ? '1' : undefined,
    places: places?.toString(),
    style: style.id,
  };
}
