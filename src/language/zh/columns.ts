// As in schoolbooks, 前一位 is the next place to the left.

import type { Catalogue } from '../catalogue.ts';
import { hasName, type Amount } from '../place.ts';
import { amount, placeName } from './places.ts';

/** A place without a name is mentioned once in a sentence, not with every number. */
function brief(value: Amount): string {
  return value.place && hasName(value.place) ? amount(value) : value.figure;
}

function split(total: Amount, moved: Amount, kept: Amount): string {
  if (!total.place || !hasName(total.place)) return `${total.figure}在一位上写不下。`;
  return `${amount(total)}是${amount(moved)}和${amount(kept)}。`;
}

/** `十位上的4`. */
function digitIn({ figure, place }: Amount): string {
  return place ? `${placeName(place)}上的${figure}` : figure;
}

function ahead({ place }: Amount): string {
  return placeName(place, '前一位');
}

function added(terms: readonly string[]): string {
  if (terms.length > 4) return '的数相加';
  return terms.length === 1 ? `是${terms[0]}` : terms.join('加');
}

export const columns: Catalogue['columns'] = {
  sum: (total, terms) => `${placeName(total.place)}上${added(terms)}，得${brief(total)}。`,
  sumWithCarry: (total, carry, terms) =>
    `${placeName(total.place)}上${added(terms)}，再加进上来的${carry}，得${brief(total)}。`,
  nothingToAdd: (total) => `${digitIn(total)}没有数要加，直接落下来。`,

  carry: (total, moved, kept) =>
    `${split(total, moved, kept)}${placeName(kept.place)}写${kept.figure}，向${ahead(moved)}进${moved.figure}。`,
  carryAside: (total, moved, kept) =>
    `${split(total, moved, kept)}写${kept.figure}，进${moved.figure}。`,
  carryOnto: (total, moved, kept, next) =>
    `${split(total, moved, kept)}留下${kept.figure}，向${ahead(moved)}进${moved.figure}，${ahead(moved)}变成${next}。`,
  lastCarry: (limb) => `只剩下进上来的${limb.figure}，把它写在${ahead(limb)}上。`,
  longCarry: (carry, limb, rest) =>
    `进上来的${carry}在${placeName(limb.place, '一位')}上写不下。写${limb.figure}，再向前一位进${rest}。`,

  product: (x, y, value) => `${amount(x)}乘${amount(y)}，得${amount(value)}。`,
  plusCarry: (carry, total) => `再加进上来的${carry}，得${brief(total)}。`,
  totalStarts: (place) => `记在${placeName(place)}上。`,
  totalGrows: (place, total) => `${placeName(place)}上的和变成${total}。`,
  totalStays: (place, total) => `${placeName(place)}上的和还是${total}。`,

  row: (y) => `用${digitIn(y)}去乘第一个乘数，积单独写一行。`,
  placeholders: (count) => `先写${count}个0占位，让数位对齐。`,
  rowStartsUnder: (y) => `积的末位要和这个${y}对齐。`,
  zeroRow: (y) => `${digitIn(y)}乘任何数都得0，这一行只写0。`,
  setAside: (count) => `先不看乘数末尾的${count === 1 ? '' : `${count}个`}0，把0前面的数相乘。`,
  appendZeros: (count) => `乘数末尾一共有${count}个0，就在积的末尾添上${count}个0。`,

  longerOnTop: '先比大小。上面的数位数多，所以它大，够减。',
  longerBelow: '先比大小。下面的数位数多，所以它大。',
  biggerOnTop: (top, bottom) => `先从最高位比起。${top}比${bottom}大，所以上面的数大，够减。`,
  biggerBelow: (top, bottom) => `先从最高位比起。${top}比${bottom}小，所以下面的数大。`,
  equal: '先比大小。两个数相等，相减得0。',
  swap: '交换两个数，把大的写在上面。得数是负数。',

  cannotTake: (top, bottom) => `${top}减${bottom}不够减。`,
  cannotLendAndTake: (top, bottom) =>
    bottom ? `${top}要退1，还要减${bottom}，不够减。` : `${top}不够退1。`,
  lookFurther: '前一位是0，再往前找。',
  regroup: (one, ten) => `从${ahead(one)}退${one.figure}，换成${amount(ten)}。`,
  exchange: (one, ten) => `把${amount(one)}换成${amount(ten)}。`,
  borrowWithDot: (one, ten) => `从${ahead(one)}退${one.figure}，当作${amount(ten)}，点上退位点。`,
  zeroWillBorrow: '前一位是0，算到它时还要再退位。',
  addToBoth: (one, ten) => `上面加${amount(ten)}，下面加${amount(one)}，差不变。`,
  countUpFurther: (bottom, top, target, next) =>
    `从${bottom}往上数不到${top}，就数到${target}，并在${placeName(next)}补一个小1。`,

  takeAway: (top, bottom, value) => `${amount(top)}减${brief(bottom)}，得${brief(value)}。`,
  nothingToTake: (value) => `${digitIn(value)}没有数要减，直接落下来。`,
  dotCountsAs: (digit, value) => `${digit}上有退位点，退1后还剩${value}。`,
  dotAndBorrowCountAs: (digit, value) =>
    `${digit}上有退位点，加上前一位退来的，再退1，看作${value}。`,
  oneJoins: (bottom, value) => `${bottom}加上小1是${value}。`,
  countUp: (bottom, top, value) => `从${brief(bottom)}数到${brief(top)}，要添${amount(value)}。`,

  trim: (count) => `最前面的${count === 1 ? '' : '这些'}0不影响数的大小，不用写。`,
};
