import { describe, expect, test } from 'vitest';
import { METHODS_OF } from '../engine/methods/ids.ts';
import { parseProblem } from '../engine/problem/parse.ts';
import { traceProblem } from '../engine/trace/trace.ts';
import { STYLE_IDS, STYLES } from '../paper/styles.ts';
import { en } from './en/index.ts';
import { narrate } from './narration/narrate.ts';
import { HIGHEST_NAMED_POWER, LOWEST_NAMED_POWER } from './place.ts';
import { ru } from './ru/index.ts';
import { amount as russianAmount } from './ru/places.ts';
import { plainText } from './spans.ts';
import { zh } from './zh/index.ts';
import { amount as chineseAmount } from './zh/places.ts';

const place = (power, base = 10) => ({ power, base });
const of = (count, power?, base?) => ({
  figure: String(count),
  count,
  place: power === undefined ? undefined : place(power, base),
});
const NAMED = Array.from({ length: HIGHEST_NAMED_POWER - LOWEST_NAMED_POWER + 1 }, (_, index) =>
  place(LOWEST_NAMED_POWER + index),
);

function traced(text, styleId, options = {}) {
  const { habits } = STYLES[styleId];
  const { problem } = parseProblem(text, STYLES.us);
  return traceProblem(problem, { habits, decimal: false, places: 8, ...options });
}

function sentences(trace, styleId, words) {
  return Array.from({ length: trace.length + 1 }, (_, step) =>
    plainText(narrate(trace, step, STYLES[styleId], words).sentence),
  );
}

const told = (text, styleId, words, options?) =>
  sentences(traced(text, styleId, options), styleId, words);

describe('Russian', () => {
  test.each([
    [0, 1, '0 десятков', '0 десятков', '0 десятков'],
    [1, 1, '1 десяток', '1 десяток', '1 десятка'],
    [2, 1, '2 десятка', '2 десятка', '2 десятков'],
    [5, 1, '5 десятков', '5 десятков', '5 десятков'],
    [11, 1, '11 десятков', '11 десятков', '11 десятков'],
    [21, 1, '21 десяток', '21 десяток', '21 десятка'],
    [1, 0, '1 единица', '1 единицу', '1 единицы'],
    [12, 0, '12 единиц', '12 единиц', '12 единиц'],
    [1, 2, '1 сотня', '1 сотню', '1 сотни'],
    [24, 2, '24 сотни', '24 сотни', '24 сотен'],
    [111, 2, '111 сотен', '111 сотен', '111 сотен'],
    [31, 3, '31 тысяча', '31 тысячу', '31 тысячи'],
    [3, 4, '3 десятка тысяч', '3 десятка тысяч', '3 десятков тысяч'],
    [1, 8, '1 сотня миллионов', '1 сотню миллионов', '1 сотни миллионов'],
    [4, 9, '4 миллиарда', '4 миллиарда', '4 миллиардов'],
    [1, -1, '1 десятая', '1 десятую', '1 десятой'],
    [2, -2, '2 сотых', '2 сотых', '2 сотых'],
    [21, -6, '21 миллионная', '21 миллионную', '21 миллионной'],
    [3, 12, '3 в разряде 10¹²', '3 в разряде 10¹²', '3 в разряде 10¹²'],
  ])('%i of place %i declines', (count, power, ...expected) => {
    const cases = ['nominative', 'accusative', 'genitive'] as const;
    expect(cases.map((form) => russianAmount(of(count, power), form))).toEqual(expected);
  });

  test('names every place', () => {
    expect(NAMED.map(ru.places.phase).join(', ')).toBe(
      'Миллионные, Стотысячные, Десятитысячные, Тысячные, Сотые, Десятые, Единицы, Десятки, ' +
        'Сотни, Тысячи, Десятки тысяч, Сотни тысяч, Миллионы, Десятки миллионов, ' +
        'Сотни миллионов, Миллиарды, Десятки миллиардов, Сотни миллиардов',
    );
  });

  test('other nouns follow their number too', () => {
    expect([1, 2, 5, 12, 22].map((count) => ru.division.trialFits('7', of(count)))).toEqual(
      ['1 раз', '2 раза', '5 раз', '12 раз', '22 раза'].map(
        (times) => `7 помещается, вычитаю. Удалось вычесть ${times}.`,
      ),
    );
    expect([1, 3, 11, 21].map((length) => ru.division.period('1', length).split('. ')[1])).toEqual(
      ['1 цифра', '3 цифры', '11 цифр', '21 цифра'].map((digits) => `В периоде ${digits}.`),
    );
    expect([1, 2, 5].map((count) => ru.columns.placeholders(count).split(',')[0])).toEqual(
      ['1 ноль', '2 нуля', '5 нулей'].map((zeros) => `Сначала пишу ${zeros}`),
    );
  });

  test('walks through a sum in the words of a schoolbook', () => {
    expect(told('78+56', 'ru', ru).slice(1)).toEqual([
      'Складываю единицы. Получаю 14 единиц.',
      '14 единиц — это 1 десяток и 4 единицы. 4 пишу под единицами, 1 запоминаю.',
      'Складываю десятки, да ещё 1 в уме. Получаю 13 десятков.',
      '13 десятков — это 1 сотня и 3 десятка. 3 пишу под десятками, 1 запоминаю.',
      'Остаётся только 1 в уме. Пишу в разряд сотен. Ответ: 134.',
    ]);
  });

  test.each([
    ['us', 'Из 2 нельзя вычесть 7. Занимаю 1 сотню и размениваю на 10 десятков.'],
    ['uk', 'Из 2 нельзя вычесть 7. Размениваю 1 сотню на 10 десятков.'],
    ['ru', 'Из 2 нельзя вычесть 7. Занимаю 1 сотню, это 10 десятков, и ставлю точку.'],
    [
      'fr',
      'Из 2 нельзя вычесть 7. Добавляю сверху 10 десятков, а снизу 1 сотню. Разность не меняется.',
    ],
    ['de', 'От 7 до 2 не досчитать, считаю до 12. Взамен пишу маленькую 1 в разряде сотен.'],
  ])('tells the borrow that the %s paper shows', (style, sentence) => {
    expect(told('520-170', style, ru)[3]).toBe(sentence);
  });
});

describe('Chinese', () => {
  test('names every place and its unit', () => {
    expect(NAMED.map(zh.places.phase).join(' ')).toBe(
      '百万分位 十万分位 万分位 千分位 百分位 十分位 个位 十位 百位 千位 万位 十万位 百万位 千万位 亿位 十亿位 百亿位 千亿位',
    );
    const amounts = [of(3), of(3, 0), of(3, 8), of(3, -2), of(3, 12), of(3, 2, 16)];
    expect(amounts.map(chineseAmount).join(' ')).toBe('3 3个一 3个亿 3个百分之一 3个10¹² 3个16²');
  });

  test('walks through a sum in the words of a schoolbook', () => {
    expect(told('78+56', 'cn', zh).slice(1)).toEqual([
      '个位上8加6，得14个一。',
      '14个一是1个十和4个一。个位写4，向十位进1。',
      '十位上7加5，再加进上来的1，得13个十。',
      '13个十是1个百和3个十。十位写3，向百位进1。',
      '只剩下进上来的1，把它写在百位上。答案是134。',
    ]);
  });

  test('puts the dividend before 除以', () => {
    expect(told('9/4', 'cn', zh, { method: 'div-short' })[1]).toBe('9个一除以4，得2个一，余1。');
  });

  test.each([
    ['us', '2减7不够减。从百位退1，换成10个十。'],
    ['uk', '2减7不够减。把1个百换成10个十。'],
    ['cn', '2减7不够减。从百位退1，当作10个十，点上退位点。'],
    ['fr', '2减7不够减。上面加10个十，下面加1个百，差不变。'],
    ['de', '从7往上数不到2，就数到12，并在百位补一个小1。'],
  ])('tells the borrow that the %s paper shows', (style, sentence) => {
    expect(told('520-170', style, zh)[3]).toBe(sentence);
  });
});

test('no line of a column heading is longer than a narrow column', () => {
  const longest = (words) =>
    Math.max(...NAMED.flatMap((each) => words.places.heading(each).split(' ').map(lengthOf)));
  const lengthOf = (line) => line.length;
  expect(longest(ru)).toBeLessThanOrEqual(8);
  expect(longest(zh)).toBeLessThanOrEqual(3);
});

const WHOLE = {
  add: ['478+956', '9999999999999+1', '12+-345+67', '-5+-6', '-5+9'],
  subtract: ['5003-1847', '1000-1', '17-502', '12-35', '44-44', '5-(-3)'],
  multiply: ['835*409', '3600*240', '20*7', '-99*121', '-2*-3', '0*-3'],
  divide: ['7546/23', '2415/23', '1008/19', '-7/2', '7/-2', '-7/-2', '3/8'],
  factorial: ['0!', '6!'],
  'factorial-sum': ['1!+...+4!'],
  'factorial-digits': ['digits(1!)', 'digits(100!)'],
};
const DECIMAL = ['1.5+2.75', '0.1+0.2', '0.1-0.0000002', '1.5*0.25', '1.0/6', '1/1.7', '7.5/0.25'];

function* walkthroughs(style) {
  for (const text of DECIMAL) yield traced(text, style);
  for (const [operation, problems] of Object.entries(WHOLE))
    for (const method of METHODS_OF[operation])
      for (const base of operation === 'factorial-digits' ? [10] : [10, 2, 16, 10000])
        for (const text of problems) yield traced(text, style, { method, base });
}

describe.each([
  ['zh', zh, /\p{Script=Han}/u, /[\s,;:?\p{Script=Cyrillic}]/u],
  ['ru', ru, /\p{Script=Cyrillic}/u, /\s\s|\s[.,]|\p{Script=Han}/u],
])('every %s sentence', (_, words, script, foreignPunctuation) => {
  // Capitals are digits in base 16, and `n!` is a formula. The answer is in the style's notation.
  const withoutAnswer = (sentence) => sentence.replace(/(答案是|Ответ[^:.]*: ).*$/, '$1');
  const leftover = /[a-mo-zG-Z]|n(?!!)|[\ue000-\uf8ff${}]/;

  test.each(STYLE_IDS)('is wholly translated in the %s style', (style) => {
    const all = [...walkthroughs(style)].flatMap((trace) => sentences(trace, style, words));
    expect(all.length).toBeGreaterThan(3000);
    const faulty = [...new Set(all)].filter((sentence) => {
      const text = withoutAnswer(sentence).trim();
      return (
        !script.test(text) ||
        leftover.test(text) ||
        foreignPunctuation.test(text) ||
        /undefined|[\ue000-\uf8ff]/.test(sentence) ||
        !/[.。]$/.test(sentence)
      );
    });
    expect(faulty).toEqual([]);
  });

  test('and label differs from the English one', () => {
    const texts = (section) =>
      Object.values(section).flatMap((entry) =>
        typeof entry === 'object' ? texts(entry) : typeof entry === 'string' ? [entry] : [],
      );
    const labels = ({ columns, division, framing, paper, stage }) =>
      texts({ columns, division, framing, paper, stage }).filter((text) => text.trim());
    const english = new Set(labels(en));
    expect(labels(words).filter((text) => english.has(text))).toEqual([]);
  });
});
