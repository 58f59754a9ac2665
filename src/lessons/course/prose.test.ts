import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { plainText } from '../../language/spans.ts';
import { STYLES } from '../../paper/styles.ts';
import { quote } from './arithmetic.ts';
import { markdown } from './markdown.ts';
import { filled, readProse, sourceOf } from './prose.ts';

const reader = (style, codeLanguage = 'python') => ({ style: STYLES[style], codeLanguage });
const lesson = (body) => readProse(`# Title\n\nAbout.\n\n## Part {#part}\n\n${body}`);
const quoted = (text, style, values) =>
  plainText(quote(text, values, STYLES[style])).replaceAll('\u00a0', ' ');

test.each([
  ['1.5*4', 'ru', '1,5 · 4'],
  ['3*4+2=14', 'us', '3 × 4 + 2 = 14'],
  ['5-6=-1', 'us', '5 − 6 = −1'],
  ['3.5=3.50', 'de', '3,5 = 3,50'],
  ['=1.0/6', 'ru', '0,1(6)'],
  ['=165/23', 'cn', '7……4'],
  ['limit+1=256', 'us', '255 + 1 = 256'],
])('{{%s}} in the %s style reads %s', (text, style, expected) => {
  expect(quoted(text, style, { limit: 255 })).toBe(expected);
});

test.each([
  ['7+8=16', /false/],
  ['7/2=3', /false/],
  ['10=100', /false/],
  ['constructor', /no value "constructor"/],
])('{{%s}} is refused', (text, message) => {
  expect(() => quoted(text, 'us', {})).toThrow(message);
});

test('each reader gets the parts that suit them', () => {
  const prose = lesson('### p\nA\n#### dot count-up\nB\n#### else\nC\n#### all\nD\n#### cpp\nE');
  const read = (...who) => sourceOf(prose, 'p', reader(...who)).replace(/\s/g, '');
  expect([read('cn'), read('de', 'cpp'), read('us')]).toEqual(['ABD', 'ABDE', 'ACD']);
});

test('a comment in a block of code is not a heading', () => {
  const code = '```python\n# carry\n```';
  expect(sourceOf(lesson(`### p\n${code}`), 'p', reader('us'))).toBe(code);
});

test('a file saved on Windows reads the same', () => {
  const text = '# Title\n\nAbout.\n\n## Part {#part}\n\n### p\n\nOne\n\nTwo\n';
  expect(readProse(`\ufeff${text.replaceAll('\n', '\r\n')}`)).toEqual(readProse(text));
});

test.each([
  ['### p\nA\n### p\nB', /two passages "p"/],
  ['### p\n#### france\nA', /france.*unknown tag/],
  ['Loose text', /needs a "### passage"/],
  ['## Other', /needs an \{#id\}/],
])('%j is refused with its cause', (body, message) => {
  expect(() => lesson(body)).toThrow(message);
});

test('HTML, script links and pictures do not get through', () => {
  const html = markdown.render('<img src=x onerror=go()> [a](javascript:go()) ![b](c.png) **d**');
  expect(html).not.toMatch(/<img|href="javascript/);
  expect(html).toContain('&lt;img');
  expect(html).toContain('<strong>d</strong>');
});

test("the manual's example is a readable lesson", () => {
  const manual = readFileSync('docs/writing-lessons.md', 'utf8');
  const prose = readProse(/```md\n(# [^]*?)```/.exec(manual)[1]);
  const text = filled(sourceOf(prose, 'tens/right', reader('us')), {}, reader('us'));
  expect(plainText(text)).toMatch(/the answer is 72\.$/);
});

test('the space that ends emphasis is dropped after a Chinese stop, and kept after others', () => {
  expect(markdown.renderInline('**退位。** 总数')).toBe('<strong>退位。</strong>总数');
  expect(markdown.renderInline('**Swap.** Then')).toBe('<strong>Swap.</strong> Then');
});

test('a heading may be typed with a no-break or a full-width space', () => {
  const { passages } = lesson('###\u00a0one\n\nA\n\n###\u3000two\n\nB');
  expect([...passages.keys()]).toEqual(['one', 'two']);
});

test.each(['latin1', 'utf16le'] as const)('a file saved as %s is refused by name', (encoding) => {
  const source = Buffer.from('# Café', encoding).toString('utf8');
  expect(() => readProse(source)).toThrow(/Line 1 is not UTF-8/);
});
