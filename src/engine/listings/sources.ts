import { isPacked } from '../limbs/convert.ts';
import type { MethodId } from '../methods/ids.ts';
import type { Habits } from '../methods/method.ts';
import { PROGRAMMING_LANGUAGES, type ProgrammingLanguage } from './languages.ts';

const FILES = import.meta.glob<string>(['./shared/*', '../methods/*/listings/*'], {
  query: '?raw',
  import: 'default',
  eager: true,
});

const BY_NAME = new Map(Object.entries(FILES).map(([path, text]) => [path.split('/').pop(), text]));

/** The files that each method's own file draws on. */
const BUILDS_ON: Record<MethodId, readonly string[]> = {
  add: ['sum', 'pairs'],
  'sub-regroup': ['difference', 'sum', 'add', 'pairs'],
  'sub-borrow': ['difference', 'sum', 'add', 'pairs'],
  'mul-rows': ['product', 'mul-short', 'add', 'pairs'],
  'mul-deferred': ['product', 'pairs'],
  'mul-eager': ['product', 'pairs'],
  'mul-short': ['pairs'],
  'div-long': ['quotient', 'mul-short', 'sub-borrow', 'pairs'],
  'div-short': ['pairs'],
  'div-subtract': ['quotient', 'sub-borrow', 'pairs'],
  factorial: ['singles'],
  'factorial-list': ['factorial', 'singles'],
  'factorial-countdown': ['mul-rows', 'mul-short', 'add', 'sub-regroup', 'singles'],
  'factorial-sum': ['mul-short', 'add', 'singles'],
  'factorial-digits': [],
};

/** A method's source files. Where two have a piece of one name, the earlier one counts. */
export function sourcesOf(
  method: MethodId,
  language: ProgrammingLanguage,
  base: number,
  { subtraction = 'sub-borrow', highestRowFirst = false }: Partial<Habits>,
): string[] {
  const conversion = base === 10 || isPacked(base) ? 'decimal' : 'radix';
  const names = [method, ...BUILDS_ON[method], subtraction, conversion].map((name) =>
    name === 'mul-rows' && highestRowFirst ? 'highest-row-first' : name,
  );
  return [...names, 'input', 'limbs', 'settings'].map((name) => {
    const file = `${name}.${PROGRAMMING_LANGUAGES[language].extension}`;
    const source = BY_NAME.get(file);
    if (source === undefined) throw new Error(`There is no listing ${file}.`);
    return source;
  });
}
