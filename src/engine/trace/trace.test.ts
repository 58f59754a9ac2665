import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  ARITHMETIC_METHODS,
  awkwardProblems,
  shapedNumber,
  traced,
} from '../../../tests/support/traces.ts';
import { STYLE_IDS, STYLES } from '../../paper/styles.ts';
import { solveFast } from '../fast/solve.ts';
import { valueOf } from '../limbs/convert.ts';
import { parseProblem } from '../problem/parse.ts';
import { apply } from './apply.ts';
import { nearestStep } from './nearest-step.ts';

const SEEDED = { seed: 835_49, numRuns: 40 };
const BASES = [2, 3, 10, 16, 36, 100, 10_000, 1e9];
const style = fc.constantFrom(...STYLE_IDS);
const signed = (magnitude) =>
  fc.tuple(magnitude, fc.constantFrom(1n, 1n, -1n)).map(([value, sign]) => value * sign);

function expected(a: bigint, sign: string, b: bigint) {
  if (sign !== '/') return String(sign === '+' ? a + b : sign === '-' ? a - b : a * b);
  return a % b === 0n ? String(a / b) : `${a / b} r ${a % b}`;
}

describe.each(ARITHMETIC_METHODS)('$method', ({ method, sign }) => {
  // Counting up to a nine-digit limb by subtraction is past the step limit.
  test.each(BASES.filter((base) => method !== 'div-subtract' || base <= 100))(
    'agrees with BigInt in base %i',
    (base) => {
      const second = shapedNumber(base, 5)
        .map((value) => (method.endsWith('short') ? value % 2n ** 32n : value))
        .filter((value) => sign !== '/' || value > 0n);
      fc.assert(
        fc.property(signed(shapedNumber(base, 15)), signed(second), style, (a, b, style) => {
          const trace = traced(`${a} ${sign} ${b}`, { method, base, style });
          expect(trace.answer.text).toBe(expected(a, sign, b));
          const { c } = trace.stateAt(trace.length).arrays;
          expect(
            c.every((limb) => limb >= 0 && limb < base) && (c.length === 1 || c.at(-1) > 0),
          ).toBe(true);
        }),
        SEEDED,
      );
    },
  );
});

describe('every step on the way', () => {
  const pair = fc
    .constantFrom(...BASES)
    .chain((base) => fc.tuple(fc.constant(base), shapedNumber(base, 6), shapedNumber(base, 4)));
  const holds = (check) =>
    fc.assert(
      fc.property(pair, ([base, a, b]) => check(base, a, b)),
      { ...SEEDED, numRuns: 100 },
    );

  test.each(['mul-deferred', 'mul-eager'])(
    '%s keeps in c the sum of the products so far',
    (method) => {
      holds((base, a, b) => {
        const trace = traced(`${a} * ${b}`, { method, base });
        let sum = 0n;
        for (const [index, event] of [...trace].entries()) {
          const { arrays } = trace.stateAt(index + 1);
          if (event.kind === 'product')
            sum +=
              BigInt(arrays.a[event.i]) *
              BigInt(arrays.b[event.j]) *
              BigInt(base) ** BigInt(event.at);
          if (event.kind === 'carry') expect(event.amount > 0).toBe(true);
          expect(valueOf(arrays.c, base)).toBe(sum);
        }
      });
    },
  );

  test('regrouping never changes the value of the top number', () => {
    holds((base, a, b) => {
      const trace = traced(`${a + b} - ${b}`, { method: 'sub-regroup', base });
      for (let step = 0; step <= trace.length; step++)
        expect(valueOf(trace.stateAt(step).arrays.a, base)).toBe(a + b);
    });
  });

  test('long division leaves less than the divisor after each subtraction, with few corrections', () => {
    holds((base, a, b) => {
      let corrections = 0;
      for (const event of traced(`${a} / ${b + 1n}`, { base })) {
        if (event.kind === 'estimate') corrections = 0;
        if (event.kind === 'correct') expect(++corrections).toBeLessThanOrEqual(base > 10 ? 1 : 3);
        if (event.kind === 'subtract')
          expect(valueOf(event.left, base)).toBe((a / BigInt(base) ** BigInt(event.at)) % (b + 1n));
      }
    });
  });
});

test('many signed addends agree with BigInt', () => {
  const terms = fc.array(signed(shapedNumber(10, 5)), { minLength: 3, maxLength: 12 });
  fc.assert(
    fc.property(terms, fc.constantFrom(...BASES), style, (values, base, style) => {
      expect(traced(values.join(' + '), { base, style }).answer.text).toBe(
        String(values.reduce((x, y) => x + y)),
      );
    }),
    { ...SEEDED, numRuns: 200 },
  );
});

test('decimals agree with the untraced path', () => {
  const decimal = fc
    .tuple(fc.constantFrom('', '', '-'), shapedNumber(10, 4), fc.nat(4))
    .map(([sign, digits, scale]) => {
      const text = String(digits).padStart(scale + 1, '0');
      return sign + (scale > 0 ? `${text.slice(0, -scale)}.${text.slice(-scale)}` : text);
    });
  fc.assert(
    fc.property(
      decimal,
      fc.constantFrom(...'+-*//'),
      decimal,
      fc.constantFrom(0, 1, 2, 6, 100),
      style,
      (a, sign, b, places, style) => {
        fc.pre(sign !== '/' || Number(b) !== 0);
        const text = `${a} ${sign} ${b}`;
        const options = { decimal: true, places };
        expect(traced(text, { ...options, style }).answer).toEqual(
          solveFast(parseProblem(text, STYLES.us).problem, options),
        );
      },
    ),
    { ...SEEDED, numRuns: 2000 },
  );
});

test.each(BASES)('factorials and their sums agree with BigInt in base %i', (base) => {
  let [factorial, sum] = [1n, 0n];
  for (let n = 1; n <= 25; n++) {
    factorial *= BigInt(n);
    sum += factorial;
    for (const method of ['factorial', 'factorial-countdown']) {
      expect(traced(`${n}!`, { method, base, style: STYLE_IDS[n % 6] }).answer.text).toBe(
        String(factorial),
      );
    }
    if (n > 2) expect(traced(`1!+...+${n}!`, { base }).answer.text).toBe(String(sum));
  }
});

describe('seeking', () => {
  const long = ARITHMETIC_METHODS.map(({ method, sign }) => [
    `${'9071'.repeat(70)} ${sign} 98765`,
    { method },
  ]);

  test('reaches the state that stepping reaches, in any order', () => {
    for (const [text, options] of [
      ...awkwardProblems(),
      ...long,
      ['40!', {}],
      ['1!+...+25!', {}],
    ]) {
      const trace = traced(text, options);
      const state = structuredClone(trace.stateAt(0));
      const stepped = [JSON.stringify(state)];
      for (const event of trace) {
        apply(state, event, trace.base);
        stepped.push(JSON.stringify(state));
      }
      expect(
        stepped.findLastIndex((each, step) => JSON.stringify(trace.stateAt(step)) !== each),
        text,
      ).toBe(-1);
    }
  });

  test('still works after older events have left the cache', () => {
    const trace = traced('450!');
    const early = trace.stateAt(1000);
    for (let step = 0; step < trace.length; step += 500) trace.eventAt(step);
    expect(trace.length).toBeGreaterThan(300_000);
    expect(trace.stateAt(1000)).toEqual(early);
  });

  test('refuses a step that does not exist', () => {
    expect(() => traced('1+1').stateAt(2)).toThrow('from 0 to 1');
    expect(() => traced('1+1').eventAt(0.5)).toThrow(RangeError);
  });
});

test.each([
  ['10000!', {}],
  ['1300!', {}],
  [`${'7'.repeat(2000)} * ${'7'.repeat(2000)}`, { method: 'mul-deferred' }],
  [`${'7'.repeat(30_000)} / ${'3'.repeat(15_000)}`, {}],
])('problem %# has too many steps', (text, options) => {
  expect(() => traced(text, options)).toThrow(expect.objectContaining({ code: 'too-many-steps' }));
});

test('a change of style keeps the same piece of work', () => {
  const [us, de] = [traced('835*49'), traced('835*49', { style: 'de' })];
  expect(de.eventAt(nearestStep(us, 4, de) - 1)).toEqual(us.eventAt(3));
  const [regrouped, dotted] = [traced('5003-1847'), traced('5003-1847', { style: 'ru' })];
  expect(dotted.eventAt(nearestStep(regrouped, 6, dotted) - 1)).toMatchObject({
    kind: 'difference',
    at: 1,
  });
});
