import fc from 'fast-check';
import { METHODS_OF } from '../../src/engine/methods/ids.ts';
import { parseProblem } from '../../src/engine/problem/parse.ts';
import { traceProblem } from '../../src/engine/trace/trace.ts';
import { settingsOf } from '../../src/library/options.ts';
import { STYLES } from '../../src/paper/styles.ts';

/** The engine's own trace of a problem, which is always written with a decimal point. */
export function traced(text: string, options = {}) {
  return traceProblem(parseProblem(text, STYLES.us).problem, settingsOf(options));
}

export const SIGNS = { add: '+', subtract: '-', multiply: '*', divide: '/' };

export const ARITHMETIC_METHODS = Object.entries(SIGNS).flatMap(([operation, sign]) =>
  METHODS_OF[operation].map((method) => ({ method, sign })),
);

/** Numbers that are hard on carries, borrows and guesses in this base. */
export function shapedNumber(base: number, mostLimbs: number) {
  const big = BigInt(base);
  const limb = fc.oneof(
    fc.constantFrom(0, 0, 1, base - 1, base - 1),
    fc.integer({ min: 0, max: base - 1 }),
  );
  const power = fc.integer({ min: 0, max: mostLimbs - 1 }).map((count) => big ** BigInt(count));
  const half = fc.integer({ min: 0, max: mostLimbs >> 1 }).map((count) => big ** BigInt(count));
  return fc.oneof(
    {
      weight: 5,
      arbitrary: fc
        .array(limb, { minLength: 1, maxLength: mostLimbs, size: 'max' })
        .map((limbs) => limbs.reduce((value, each) => value * big + BigInt(each), 0n)),
    },
    power,
    power.map((value) => value * big - 1n),
    half.map((value) => value * value - value + 1n),
  );
}

const AWKWARD_PAIRS = [
  '0 0',
  '0 7',
  '7 0',
  '1 1',
  '5 6',
  '47 47',
  '999 1',
  '1 999',
  '999 999',
  '1000 999',
  '5003 1847',
  '835 49',
  '7546 23',
  '4218 6',
  '3600 240',
  '105 203',
  '4500 501',
  '1234567 8',
  '8 1234',
  '-12 3',
  '12 -35',
  '-7 -2',
  '0 -1',
];
const DECIMAL_PAIRS = [
  '2.5 13.75',
  '0.05 0.3',
  '1.50 1.50',
  '2019 6.73',
  '2.50 50',
  '1 0.6',
  '-0.1 0.25',
  '30 0.020',
  '0.0 0.5',
  '0.1 7',
];

/** Problems with awkward operands for every method, as [text, options]. */
export function awkwardProblems() {
  const problems = ARITHMETIC_METHODS.flatMap(({ method, sign }) => {
    const school = ['add', 'sub-regroup', 'sub-borrow', 'mul-rows', 'div-long'].includes(method);
    const written = (pairs) =>
      pairs
        .filter((pair) => sign !== '/' || !pair.endsWith(' 0'))
        .map((pair) => pair.replace(' ', ` ${sign} `));
    return [
      ...written([...AWKWARD_PAIRS, ...(school ? DECIMAL_PAIRS : [])]).map((text) => [
        text,
        { method },
      ]),
      ...[2, 16, 10_000].flatMap((base) =>
        written(['100020003 45', '-255 17']).map((text) => [text, { method, base }]),
      ),
    ];
  });
  return [
    ...problems,
    ...['1/6', '1/7', '245/8', '9773/96', '-1/3', '6/3'].map((text) => [text, { decimal: true }]),
    ['1/17', { decimal: true, places: 4 }],
    ['12+345+6789', {}],
    ['5+-3+2.5+-40', {}],
    ['1+1+1+1+1+1+1', { base: 2 }],
    ...METHODS_OF.factorial.flatMap((method) =>
      ['0!', '1!', '11!'].map((text) => [text, { method }]),
    ),
    ['13!', { base: 10_000 }],
    ['1!+...+5!', {}],
    ...['digits(1!)', 'digits(20!)'].map((text) => [text, {}]),
  ];
}

export function stepsOf(trace) {
  return Array.from({ length: trace.length + 1 }, (_, step) => step);
}
