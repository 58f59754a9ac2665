import { describe, expect, test } from 'vitest';
import { CODE_TRACES, traceOf } from '../../../tests/support/code-traces.ts';
import { METHOD_IDS } from '../methods/ids.ts';
import EVENTS from '../trace/events.ts?raw';
import { PROGRAMMING_LANGUAGES } from './languages.ts';
import { listingOf } from './listing.ts';
import { piecesOf, textOf } from './pieces.ts';
import { nextStepAt, positionAt } from './position.ts';
import { wholeProgram } from './program.ts';

const stepsOf = (trace) => [...Array(trace.length + 1).keys()];

function litText(trace, step, language = 'python') {
  const { piece, anchor } = positionAt(trace, step);
  const { method, base, habits } = trace;
  const { lines } = listingOf({ method, base, language, habits }).get(piece);
  return lines.filter((line) => anchor && line.anchor === anchor).map((line) => line.text.trim());
}

describe.for(Object.keys(PROGRAMMING_LANGUAGES))('in %s', (language) => {
  test('every step has a lit line or a reason for none, and every anchor is reached', () => {
    const [written, reached] = [new Set(), new Set()];
    for (const trace of CODE_TRACES) {
      const { method, base, habits } = trace;
      const listing = listingOf({ method, base, language, habits });
      for (const { name, lines } of listing.values()) {
        for (const { anchor } of lines) if (anchor) written.add(`${name} ${anchor}`);
      }
      for (const step of stepsOf(trace)) {
        const { piece, anchor } = positionAt(trace, step);
        const anchors = listing.get(piece).lines.map((line) => line.anchor);
        if (!anchor) continue;
        expect(anchors, `${method} ${piece}`).toContain(anchor);
        reached.add(`${piece} ${anchor}`);
      }
    }
    expect(reached).toEqual(written);
  });

  test('a whole program has the chosen base, and no anchors or links to other files', () => {
    for (const method of METHOD_IDS.filter((id) => id !== 'factorial-digits')) {
      const { text } = wholeProgram({ method, language, base: 10 ** 9 });
      expect(text).toMatch(/BASE = 1000000000n?\b/);
      expect(text).toContain('WIDTH = 9');
      expect(text).not.toMatch(/@|export |from '/);
    }
  });
});

test('the sample traces have every method and every kind of event', () => {
  expect(new Set(CODE_TRACES.map((trace) => trace.method))).toEqual(new Set(METHOD_IDS));
  const kinds = new Set(CODE_TRACES.flatMap((trace) => [...trace].map((event) => event.kind)));
  const declared = [...EVENTS.matchAll(/^ {2}'?([a-z-]+)'?: \{/gm)].map((match) => match[1]);
  expect(kinds).toEqual(new Set(declared));
});

test('a step of whole numbers without zeros set aside always has a line', () => {
  const plain = CODE_TRACES.filter(({ decimal, habits }) => !decimal && !habits.zerosAside);
  const asides = plain.flatMap((trace) =>
    [...trace].filter((_, index) => positionAt(trace, index + 1).aside).map(({ kind }) => kind),
  );
  expect(new Set(asides)).toEqual(new Set(['group']));
});

test('835 × 49 accumulates, then carries', () => {
  const trace = traceOf('835*49', { method: 'mul-deferred' });
  expect(litText(trace, 5)).toEqual(['c[i + j] += a[i] * b[j]']);
  expect(litText(trace, 7)).toEqual(['c[k + 1] += c[k] // BASE', 'c[k] %= BASE']);
});

test.for([
  ['-5+3', {}, ['add', 'signedSum', 'isLess', 'difference', 'subtract', 'withSign']],
  ['12*11', {}, ['multiply', 'multiplyShort', 'multiply', 'multiplyShort', 'addAll']],
  ['99*9', {}, ['multiply', 'multiplyShort']],
  ['1!+...+2!', {}, ['factorialSum', 'multiplyShort', 'factorialSum', 'add']],
  ['5+6', { base: 100 }, ['add', 'toLimbs', 'add', 'toText']],
])('%s passes through its functions in order', ([problem, options, expected]) => {
  const trace = traceOf(problem, options);
  const pieces = stepsOf(trace).map((step) => positionAt(trace, step).piece);
  expect(pieces.filter((piece, index) => piece !== pieces[index - 1])).toEqual(expected);
});

test('rows come in the order that the style writes them', () => {
  const loopIn = (style) => {
    const { habits } = traceOf('835*49', { style });
    return textOf(listingOf({ method: 'mul-rows', language: 'python', habits }).get('multiply'));
  };
  expect(loopIn('us')).toContain('for j in range(');
  expect(loopIn('de')).toContain('for j in reversed(');
});

test('a program holds only the functions that it needs', () => {
  const { fileName, text } = wholeProgram({ method: 'mul-deferred', language: 'python' });
  expect(fileName).toBe('mul_deferred.py');
  expect(text).toContain('def trim(');
  expect(text).not.toMatch(/subtract|is_less|REMAINDER/);
});

test('JavaScript has BigInt cells only where numbers would lose digits', () => {
  const multiply = (base) =>
    textOf(listingOf({ method: 'mul-deferred', language: 'javascript', base }).get('multiply'));
  expect(multiply(10 ** 4)).toContain('Math.floor(c[k] / BASE)');
  expect(multiply(10 ** 9)).toContain('+= c[k] / BASE');
});

test('an anchor alone on a line belongs to the line above, with any line ends', () => {
  const [piece] = piecesOf('dropped\r\n// @piece f\r\nif (x) {\r\n  // @sign.a\r\n}\r\n', false);
  expect(piece.lines).toEqual([{ text: 'if (x) {', anchor: 'sign', tag: 'sign.a' }, { text: '}' }]);
});

test('the search for a line pauses on a long trace, and may find nothing', () => {
  const trace = traceOf('100!');
  const search = nextStepAt(trace, 1, 'factorial', 'start');
  expect(search.next().done).toBe(false);
  let slice = search.next();
  while (!slice.done) slice = search.next();
  expect(slice.value).toBeUndefined();
  expect(nextStepAt(trace, 2, 'factorial', 'factor').next()).toEqual({ done: true, value: 4 });
});
