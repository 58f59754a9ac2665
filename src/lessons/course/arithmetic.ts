// The arithmetic that lessons quote. All of it is worked by the engine.

import { answerOf, type Answer } from '../../engine/answer.ts';
import { solveFast } from '../../engine/fast/solve.ts';
import { DEFAULT_PLACES } from '../../engine/problem/limits.ts';
import { parseProblem } from '../../engine/problem/parse.ts';
import type { Problem } from '../../engine/problem/problem.ts';
import { answerText } from '../../language/numbers.ts';
import type { Notation } from '../../language/notation.ts';
import { STYLES } from '../../paper/styles.ts';
import type { Script } from './script.ts';

const LONGEST_UNBROKEN = 18;
const NUMBER = /^-?\d+(\.\d+)?$/;
const NAME = /\b(?!digits\()[a-z]\w*/gi;

export function problemOf(text: string): Problem {
  return parseProblem(text, STYLES.us).problem;
}

export function withValues(text: string, values: Script['values'] = {}): string {
  return text.replace(NAME, (name) => {
    if (Object.hasOwn(values, name)) return String(values[name]);
    throw new Error(`The script has no value "${name}".`);
  });
}

/** A number, a problem, or a sum of products. `1.0/6` divides on past the decimal point. */
export function evaluate(expression: string): Answer {
  const text = expression.trim();
  if (NUMBER.test(text)) return answerOf(text);
  const mixed = text.includes('+') && text.includes('*');
  const terms = mixed ? text.split('+').map((term) => evaluate(term).value) : [text];
  return solveFast(problemOf(terms.join('+')), { decimal: false, places: DEFAULT_PLACES });
}

/** Respells arithmetic with a style's signs. */
function notated(text: string, { times, divide, decimalMark }: Notation): string {
  const signs: Record<string, string> = { '*': times, '/': divide, '-': '−', '+': '+' };
  return text
    .trim()
    .replace(/(?<=[\d!)])\s*([-+*/])\s*/g, (_, sign: string) => `\u00a0${signs[sign]}\u00a0`)
    .replaceAll('-', '−')
    .replace(/(?<=\d)\.(?=\d)/g, decimalMark);
}

const withoutEndZeros = (text: string): string => text.replace(/\.0+$|(\.\d*[1-9])0+$/, '$1');

/**
 * What stands between `{{` and `}}`: a value's name, arithmetic to respell, an equation to check,
 * or `=47+38` for an answer alone.
 */
export function quote(source: string, values: Script['values'], notation: Notation): string {
  const text = source.trim();
  const value = values && Object.hasOwn(values, text) ? String(values[text]) : undefined;
  if (value !== undefined && !NUMBER.test(value)) return value;
  const sides = withValues(text, values).split('=');
  if (sides[0] === '') return answerText(evaluate(sides[1]), notation, Infinity);
  const results = sides.map((side) => withoutEndZeros(evaluate(side).text));
  if (new Set(results).size > 1) throw new Error(`{{${text}}} is false: ${results.join(' ≠ ')}.`);
  const equation = sides.map((side) => notated(side, notation)).join(' =\u00a0');
  return equation.length <= LONGEST_UNBROKEN ? equation.replaceAll(' ', '\u00a0') : equation;
}
