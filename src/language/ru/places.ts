import type { Catalogue } from '../catalogue.ts';
import { hasName, LOWEST_NAMED_POWER, powerText, type Amount, type Place } from '../place.ts';

/** A noun after 1, after 2 and after 5. */
type Counted = readonly [one: string, few: string, many: string];

interface Noun {
  readonly nominative: Counted;
  readonly accusative: Counted;
  readonly genitive: Counted;
  /** `десятки`, as in `складываю десятки`. */
  readonly plural: string;
  /** `десятками`, as in `под десятками`. */
  readonly instrumental: string;
  /** As a schoolbook shortens it to fit over a column. */
  readonly heading: string;
}

/** Takes the singular's nominative, accusative and genitive, then the plural's three forms. */
function noun(forms: string, heading: string): Noun {
  const [one, oneAccusative, oneGenitive, plural, many, instrumental] = forms.split(' ');
  return {
    nominative: [one, oneGenitive, many],
    accusative: [oneAccusative, oneGenitive, many],
    genitive: [oneGenitive, many, many],
    plural,
    instrumental,
    heading,
  };
}

/** Fractions decline as adjectives: 1 десятая, 2 десятых. */
function fraction(stem: string, heading = `${stem}ые`): Noun {
  const many = `${stem}ых`;
  return {
    nominative: [`${stem}ая`, many, many],
    accusative: [`${stem}ую`, many, many],
    genitive: [`${stem}ой`, many, many],
    plural: `${stem}ые`,
    instrumental: `${stem}ыми`,
    heading,
  };
}

/** `десяток тысяч`: only the first word declines. */
function compound(head: Noun, tail: string, heading: string): Noun {
  const joined = ([one, few, many]: Counted): Counted => [
    `${one} ${tail}`,
    `${few} ${tail}`,
    `${many} ${tail}`,
  ];
  return {
    nominative: joined(head.nominative),
    accusative: joined(head.accusative),
    genitive: joined(head.genitive),
    plural: `${head.plural} ${tail}`,
    instrumental: `${head.instrumental} ${tail}`,
    heading,
  };
}

const TEN = noun('десяток десяток десятка десятки десятков десятками', 'десятки');
const HUNDRED = noun('сотня сотню сотни сотни сотен сотнями', 'сотни');

const NOUNS: readonly Noun[] = [
  fraction('миллионн', 'милли- онные'),
  fraction('стотысячн', 'сто- тысячн.'),
  fraction('десятитысячн', 'десяти- тысячн.'),
  fraction('тысячн', 'тысячн.'),
  fraction('сот'),
  fraction('десят'),
  noun('единица единицу единицы единицы единиц единицами', 'единицы'),
  TEN,
  HUNDRED,
  noun('тысяча тысячу тысячи тысячи тысяч тысячами', 'тысячи'),
  compound(TEN, 'тысяч', 'десятки тысяч'),
  compound(HUNDRED, 'тысяч', 'сотни тысяч'),
  noun('миллион миллион миллиона миллионы миллионов миллионами', 'млн'),
  compound(TEN, 'миллионов', 'десятки млн'),
  compound(HUNDRED, 'миллионов', 'сотни млн'),
  noun('миллиард миллиард миллиарда миллиарды миллиардов миллиардами', 'млрд'),
  compound(TEN, 'миллиардов', 'десятки млрд'),
  compound(HUNDRED, 'миллиардов', 'сотни млрд'),
];

const plurals = new Intl.PluralRules('ru');

export function formFor(count: number, [one, few, many]: Counted): string {
  const form = plurals.select(count);
  return form === 'one' ? one : form === 'few' ? few : many;
}

export function counted(count: number, forms: Counted): string {
  return `${count.toLocaleString('ru')} ${formFor(count, forms)}`;
}

export function nounOf(place: Place | undefined): Noun | undefined {
  return place && hasName(place) ? NOUNS[place.power - LOWEST_NAMED_POWER] : undefined;
}

/** What follows the word `разряд`: `десятков`, or `16²` for a place without a name. */
export function ofPlace(place: Place): string {
  return nounOf(place)?.genitive[2] ?? powerText(place);
}

export type Case = 'nominative' | 'accusative' | 'genitive';

/** `1 сотня`, `1 сотню`, `3 десятка`, `3 в разряде 16²`. */
export function amount({ figure, count, place }: Amount, form: Case = 'nominative'): string {
  if (!place) return figure;
  const name = nounOf(place);
  return `${figure} ${name ? formFor(count, name[form]) : `в разряде ${powerText(place)}`}`;
}

export const MARKS = {
  '.': { accusative: 'точку', instrumental: 'точкой' },
  ',': { accusative: 'запятую', instrumental: 'запятой' },
};

export const places: Catalogue['places'] = {
  heading: (place) => nounOf(place)?.heading ?? powerText(place),
  phase: (place) =>
    nounOf(place)?.plural.replace(/^./, (first) => first.toUpperCase()) ?? powerText(place),
};
