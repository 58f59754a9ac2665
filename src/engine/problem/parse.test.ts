import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readCases } from '../../../tests/support/cases.ts';
import { solveFast } from '../fast/solve.ts';
import { ProblemError } from './error.ts';
import { formatProblem } from './format.ts';
import { parseProblem } from './parse.ts';

const STYLES = {
  us: { decimalMark: '.', groupMark: ',' },
  cn: { decimalMark: '.', groupMark: '' },
  ru: { decimalMark: ',', groupMark: ' ' },
  de: { decimalMark: ',', groupMark: '.' },
} as const;
const SIGNS = { decimalMark: '.', times: '*', divide: '/' };

const tidy = (text, style = 'us') =>
  formatProblem(parseProblem(text, STYLES[style]).problem, SIGNS);

function errorOf(text, style = 'us') {
  try {
    parseProblem(text, STYLES[style]);
  } catch (error) {
    if (error instanceof ProblemError) return error;
    throw error;
  }
  return undefined;
}

test.each(readCases('input'))('$problem $options gives $answer', ({ problem, options, answer }) => {
  const style = options.split('=')[1] ?? 'us';
  if (answer.startsWith('error:')) {
    expect(`error:${errorOf(problem, style)?.code}`).toBe(answer);
  } else {
    const parsed = parseProblem(problem, STYLES[style]).problem;
    expect(solveFast(parsed, { decimal: false, places: 100 }).text).toBe(answer);
  }
});

test.each([
  ['٣٫٥ + ١٬٢٣٤', '3.5 + 1234'],
  ['𝟖𝟑𝟓 ✕ 𝟜𝟡', '835 * 49'],
  ['（－１２）×３．５＝？', '−12 * 3.5'],
  ['3。5 ➗ 7️⃣', '3.5 / 7'],
  ['\ufeff\u202a8\u200b35\u202c\t*\u00ad49\r\n', '835 * 49'],
  ['=835*49', '835 * 49'],
  ['835 \\times 49 = __', '835 * 49'],
  ['(12 + 3) + -(-4) + 5.', '12 + 3 + 4 + 5'],
  ['-0 + -0.0', '0 + 0.0'],
  ['1.234,5 + 1,234.5 + 1 234,5', '1234.5 + 1234.5 + 1234.5'],
  ['0,123 + 1234,567 + 3.141 592 6', '0.123 + 1234.567 + 3.1415926'],
  ['1234567890\r\n1234567890\r\n12 + 1', '1234567890123456789012 + 1'],
  ['123\\\r\n456 + 1', '123456 + 1'],
  ['1,234,567,\n890 + 1', '1234567890 + 1'],
  ['14159 26535 897 + 1', '1415926535897 + 1'],
  ['478\n+ 356\n', '478 + 356'],
  ['0XFF x 0o17', '0xFF * 0xF'],
  ['0b1011 0110 - 0b1_1', '0b10110110 − 0b11'],
  ['0x10 + 1', '0x10 + 0x1'],
  ['0×10 =', '0 * 10'],
  ['(0x2.5) =', '0 * 2.5'],
  ['0x10!', '0x10!'],
  ['1!+2!+3!', '1! + … + 3!'],
  ['1!+...+1!', '1! + … + 1!'],
  ['1！＋2！＋……＋19！＋20！', '1! + … + 20!'],
  ['1! + ··· + 9!', '1! + … + 9!'],
  ['1! + . . . 9!', '1! + … + 9!'],
  ['Digits (1 000 000 000 000 000!)', 'digits(1000000000000000!)'],
])('%j is read as %s', (text, expected) => {
  expect(tidy(text)).toBe(expected);
});

test('the digits of every script are read', () => {
  for (const numberingSystem of Intl.supportedValuesOf('numberingSystem')) {
    const digits = new Intl.NumberFormat('en', { numberingSystem, useGrouping: false });
    const text = digits.format(9876543210);
    if (/^\p{Nd}+$/u.test(text)) expect(tidy(`${text}+1`)).toBe('9876543210 + 1');
  }
});

test.each([
  [' = ', 'empty', 3],
  ['835', 'missing-operator', 3],
  ['12\n34 + 5', 'missing-operator', 2],
  ['12345 67890 + 1', 'missing-operator', 5],
  ['2(3)', 'missing-operator', 1],
  ['5 * / 2', 'missing-number', 4],
  ['𝟙\u200b2a + 5', 'unexpected-character', 4],
  ['1½ + 1', 'unexpected-character', 1],
  ['101₂ + 1', 'unexpected-character', 3],
  ['1,23,4 + 1', 'bad-number', 0],
  ['1 + 1.2.3', 'bad-number', 4],
  ['0b102 + 1', 'digit-outside-base', 4],
  ['(1 + 2', 'unmatched-bracket', 0],
  ['1 + 2)', 'unmatched-bracket', 5],
  ['1 + 2 = 3', 'text-after-equals', 8],
  ['digits(100)', 'digits-needs-factorial', 6],
  ['1 + 2 - 3', 'mixed-operations', 6],
  ['-(1 + 2)', 'mixed-operations', 1],
  ['(1 + 2)!', 'mixed-operations', 7],
  ['5! + 1', 'mixed-operations', 5],
  ['5! * 3!', 'mixed-operations', 3],
  ['2 * 3 * 4', 'two-operands-only', 6],
  ['5² + 1', 'unknown-operation', 1],
  ['2 ** 3', 'unknown-operation', 2],
  ['5!!', 'unknown-operation', 2],
  ['1e6 + 1', 'scientific-notation', 0],
  ['0,1(6) + 1', 'repeating-operand', 0],
  ['0.333... + 1', 'repeating-operand', 0],
  ['0.333… + 1', 'repeating-operand', 0],
  ['1! + 3!', 'unknown-series', 0],
  ['2! + ... + 9!', 'unknown-series', 0],
  ['1! + 3! + ... + 9!', 'unknown-series', 0],
  ['1 + 2 + ... + 9', 'unknown-series', 0],
  ['5 / 0.00', 'divide-by-zero', 4],
  ['1000001!', 'factorial-too-large', 0],
  ['1!+...+100001!', 'factorial-too-large', 7],
  ['digits(1000000000000001!)', 'factorial-too-large', 6],
])('%j is refused: %s at %i', (text, reason, position) => {
  expect(errorOf(text)).toMatchObject({ fault: { reason }, position });
});

test('a fault offers a problem that works', () => {
  expect(errorOf('99999999999!').fault.suggestion).toBe('digits(99999999999!)');
  expect(errorOf('1 + 2 = 4').fault.suggestion).toBe('1 + 2');
  expect(errorOf(`${'9'.repeat(30)}!`).fault.suggestion).toBeUndefined();
});

test('quoted text is short and has no control characters', () => {
  expect(errorOf('1 + \x1b[31m').fault.typed).toBe('U+001B');
  expect(errorOf(`${'1,'.repeat(500)}1 + 1`).fault.typed).toHaveLength(40);
});

test('limits are exact', () => {
  const longest = '9'.repeat(10_000_000);
  expect(errorOf(`00${longest} + 1`)).toBeUndefined();
  expect(errorOf(`9${longest}+1`).fault.reason).toBe('operand-too-long');
  expect(errorOf(`0.0${longest}+1`).fault.reason).toBe('operand-too-long');
  expect(errorOf(Array(100).fill(1).join('+'))).toBeUndefined();
  expect(errorOf(Array(101).fill(1).join('+')).fault.reason).toBe('too-many-addends');
});

describe('a number that could mean two things', () => {
  test.each([
    ['us', '1,234', '1234', '1.234'],
    ['cn', '1,234', '1234', '1.234'],
    ['ru', '1,234', '1.234', '1234'],
    ['ru', '1.234', '1.234', '1234'],
    ['de', '1,234', '1.234', '1234'],
    ['de', '1.234', '1234', '1.234'],
  ])('in %s, %s is %s, and %s is offered', (style, typed, read, other) => {
    const text = `\u200b${typed} + 7 + ${typed}`;
    const { ambiguity } = parseProblem(text, STYLES[style]);
    expect(ambiguity).toMatchObject({ typed, read, other });
    expect(tidy(text, style)).toBe(`${read} + 7 + ${read}`);
    expect(tidy(ambiguity.otherText, style)).toBe(`${other} + 7 + ${other}`);
  });

  test.each(['1.234', '0,123', '1,23', '1,234,567', '1,234.5'])('%s is not one in us', (number) => {
    expect(parseProblem(`${number} + 1`, STYLES.us).ambiguity).toBeUndefined();
  });
});

describe('on any string', () => {
  const pieces = [..."0012379.,'_ \n+-*x/:!()=?e…\\\u200b𝟙", '0x', '0b', '234', 'digits', '1!+'];
  const nearProblem = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 12 });

  test('it returns a problem, or throws a ProblemError that points into the text', () => {
    const texts = fc.oneof(nearProblem, fc.string({ unit: 'binary' }));
    const property = fc.property(texts, fc.constantFrom(...Object.keys(STYLES)), (text, style) => {
      const error = errorOf(text, style);
      if (error) return error.position >= 0 && error.position <= text.length;
      return /^[-−\dA-Fxob.+*/!()… a-z]+$/.test(tidy(text, style));
    });
    fc.assert(property, { seed: 5, numRuns: 10_000 });
  });

  // Quadratic work on any of these would run far past the time-out.
  test.each([
    '1',
    '0',
    ' ',
    '(',
    '1,',
    '1 ',
    '.',
    '-',
    '1+',
    '=',
    '\n1',
    '0x',
    '９',
    '\u200b',
    '\\\n',
  ])('it gets through a long run of %j', (piece) => {
    const run = piece.repeat(400_000);
    for (const text of [`${run}@`, `0x1${run}@`, `1!+${run}@`]) {
      expect(errorOf(text)).toBeInstanceOf(ProblemError);
    }
  });
});

test('a formatted problem parses back to itself in every style', () => {
  const operand = fc
    .tuple(fc.boolean(), fc.oneof(fc.integer({ min: 1, max: 999_999 }), fc.maxSafeNat()), fc.nat(4))
    .map(([negative, value, scale]) => ({ negative, digits: String(value + 1), scale }));
  const whole = operand.map((value) => ({ ...value, scale: 0 }));
  const operation = fc.constantFrom('add', 'subtract', 'multiply', 'divide');
  const factorial = fc.constantFrom('factorial', 'factorial-sum', 'factorial-digits');
  const prefixBase = fc.constantFrom(2, 8, 16);
  const problems = fc.oneof(
    fc.record({ operation, operands: fc.tuple(operand, operand) }),
    fc.record({ operation, operands: fc.tuple(whole, operand), prefixBase }),
    fc.record({ operation: factorial, n: fc.nat(100_000) }),
    fc.record({ operation: factorial, n: fc.nat(100_000), prefixBase }),
  );
  const property = fc.property(
    problems,
    fc.constantFrom(...Object.values(STYLES)),
    (problem, style) => {
      const text = formatProblem(problem, { ...style, times: '·', divide: ':' });
      expect(parseProblem(text, style).problem).toEqual(problem);
    },
  );
  fc.assert(property, { seed: 5, numRuns: 1000 });
});
