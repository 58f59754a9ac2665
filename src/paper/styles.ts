import type { Notation } from '../language/notation.ts';

export const STYLE_IDS = ['us', 'uk', 'cn', 'ru', 'fr', 'de'] as const;
export type StyleId = (typeof STYLE_IDS)[number];

/** Above the top row, just above the rule, or under the answer. */
export type CarrySpot = 'above' | 'rule' | 'under';

/** One country's conventions. The layouts read these and never ask which country it is. */
export interface Style extends Notation {
  readonly id: StyleId;
  readonly sumCarry: CarrySpot;
  readonly productCarry: CarrySpot;
  /** The operator stands halfway between two rows. */
  readonly operatorBetween: boolean;
  readonly factorsSideBySide: boolean;
  readonly division: 'bracket' | 'corner' | 'long-corner' | 'inline';
  readonly divisionMinus: boolean;
  /** A zero in the quotient gets its own subtraction. */
  readonly zeroRows: boolean;
  /** A subtraction that leaves 0 keeps it written when the next digit comes down. */
  readonly keepsZeroLeft: boolean;
  /** Dots hold the places of the quotient's digits. */
  readonly quotientDots: boolean;
}

const us: Style = {
  id: 'us',
  habits: {
    subtraction: 'sub-regroup',
    highestRowFirst: false,
    placeholders: true,
    zerosAside: false,
  },
  decimalMark: '.',
  groupMark: ',',
  times: '×',
  divide: '÷',
  regroup: 'above',
  borrow: 'dot',
  period: 'bar',
  remainder: ['R', ''],
  sumCarry: 'above',
  productCarry: 'above',
  operatorBetween: false,
  factorsSideBySide: false,
  division: 'bracket',
  divisionMinus: true,
  zeroRows: true,
  keepsZeroLeft: true,
  quotientDots: false,
};

const uk: Style = {
  ...us,
  id: 'uk',
  regroup: 'prefix',
  period: 'dots',
  remainder: ['r ', ''],
  sumCarry: 'under',
  productCarry: 'under',
};

const cn: Style = {
  ...us,
  id: 'cn',
  habits: {
    subtraction: 'sub-borrow',
    highestRowFirst: false,
    placeholders: false,
    zerosAside: true,
  },
  groupMark: '',
  period: 'dots',
  remainder: ['……', ''],
  sumCarry: 'rule',
  productCarry: 'rule',
  divisionMinus: false,
  zeroRows: false,
  keepsZeroLeft: false,
};

const ru: Style = {
  ...us,
  id: 'ru',
  habits: cn.habits,
  decimalMark: ',',
  groupMark: ' ',
  times: '·',
  divide: ':',
  period: 'brackets',
  remainder: ['(ост. ', ')'],
  operatorBetween: true,
  division: 'corner',
  zeroRows: false,
  keepsZeroLeft: false,
  quotientDots: true,
};

const fr: Style = {
  ...us,
  id: 'fr',
  habits: { ...us.habits, subtraction: 'sub-borrow' },
  decimalMark: ',',
  groupMark: ' ',
  borrow: 'both-rows',
  remainder: ['reste ', ''],
  division: 'long-corner',
};

const de: Style = {
  ...us,
  id: 'de',
  habits: {
    subtraction: 'sub-borrow',
    highestRowFirst: true,
    placeholders: false,
    zerosAside: false,
  },
  decimalMark: ',',
  groupMark: '.',
  times: '·',
  divide: ':',
  borrow: 'count-up',
  remainder: ['R ', ''],
  sumCarry: 'rule',
  factorsSideBySide: true,
  division: 'inline',
};

export const STYLES: Record<StyleId, Style> = { us, uk, cn, ru, fr, de };
