// The sentences of adding, subtracting and multiplying. A string parameter is a tinted number.

import { hasName, type Amount, type Place } from '../place.ts';
import { amount, column, counted, placeName } from './places.ts';

/** "14 ones is 1 ten and 4 ones." */
function split(total: Amount, moved: Amount, kept: Amount): string {
  if (!total.place || !hasName(total.place)) return `${total.figure} is too big for one column.`;
  return `${amount(total)} is ${amount(moved)} and ${amount(kept)}.`;
}

/** A place without a name is mentioned once in a sentence, not with every number. */
function brief(value: Amount): string {
  return value.place && hasName(value.place) ? amount(value) : value.figure;
}

function listed(terms: readonly string[]): string {
  return terms.length > 4 ? 'Its digits' : new Intl.ListFormat('en-GB').format(terms);
}

export const columns = {
  sum: (total: Amount, terms: readonly string[]): string =>
    `Add up ${column(total.place)}. ${listed(terms)} make ${brief(total)}.`,
  sumWithCarry: (total: Amount, carry: string, terms: readonly string[]): string =>
    `Add up ${column(total.place)}. ${listed([...terms, `the carried ${carry}`])} make ${brief(total)}.`,
  nothingToAdd: (total: Amount): string =>
    `There is nothing to add to ${amount(total)}, so write it below.`,

  carry: (total: Amount, moved: Amount, kept: Amount): string =>
    `${split(total, moved, kept)} Write ${kept.figure} and carry ${moved.figure} to ${column(moved.place, 'the next column')}.`,
  /** A product's carry is noted beside the work, not always in the column that it is worth. */
  carryAside: (total: Amount, moved: Amount, kept: Amount): string =>
    `${split(total, moved, kept)} Write ${kept.figure} and carry ${moved.figure}.`,
  /** The carry joins the next column's total at once, which becomes `next`. */
  carryOnto: (total: Amount, moved: Amount, kept: Amount, next: string): string =>
    `${split(total, moved, kept)} The ${kept.figure} stays. The ${moved.figure} joins ${column(moved.place)}, making ${next}.`,
  lastCarry: (limb: Amount): string =>
    `Only the carried ${limb.figure} is left. Write it in ${column(limb.place, 'the next column')}.`,
  longCarry: (carry: string, limb: Amount, rest: string): string =>
    `The carried ${carry} is too big for ${column(limb.place, 'one column')}. Write ${limb.figure} and carry ${rest} on.`,

  product: (x: Amount, y: Amount, value: Amount): string =>
    `${brief(x)} times ${brief(y)} is ${amount(value)}.`,
  plusCarry: (carry: string, total: Amount): string =>
    `With the carried ${carry}, that makes ${brief(total)}.`,
  totalStarts: (place: Place): string => `It goes in ${column(place)}.`,
  totalGrows: (place: Place, total: string): string =>
    `The ${placeName(place)} total grows to ${total}.`,
  totalStays: (place: Place, total: string): string =>
    `The ${placeName(place)} total stays at ${total}.`,

  row: (y: Amount): string => `Start a row to multiply by ${amount(y)}.`,
  placeholders: (count: number): string =>
    `Write ${counted(count, 'zero')} first, so that the row starts in the right column.`,
  rowStartsUnder: (y: string): string => `The row starts in the same column as the ${y}.`,
  zeroRow: (y: Amount): string =>
    `Multiplying by ${amount(y)} gives nothing, so this row is just 0.`,
  setAside: (count: number): string =>
    `Set aside the ${count === 1 ? 'zero' : `${count} zeros`} on the right, and multiply the rest first.`,
  appendZeros: (count: number): string =>
    `Write the ${count === 1 ? 'zero that was' : `${count} zeros that were`} set aside at the end of the answer.`,

  longerOnTop:
    'First compare. The top number has more digits, so it is bigger and we can subtract.',
  longerBelow: 'First compare. The bottom number has more digits, so it is bigger.',
  biggerOnTop: (top: string, bottom: string): string =>
    `First compare from the left. ${top} is more than ${bottom}, so the top number is bigger and we can subtract.`,
  biggerBelow: (top: string, bottom: string): string =>
    `First compare from the left. ${top} is less than ${bottom}, so the bottom number is bigger.`,
  equal: 'First compare. The two numbers are the same, so nothing will be left.',
  swap: 'Swap the numbers, so that the bigger one is on top. The answer will be negative.',

  cannotTake: (top: string, bottom: string): string => `${top} is too few to take ${bottom} from.`,
  /** A dotted digit that falls short. There may be nothing below it to take away. */
  cannotLendAndTake: (top: string, bottom: string | undefined): string =>
    `${top} is too few to lend 1${bottom ? ` and take away ${bottom}` : ''}.`,
  lookFurther: 'The next column has none, so go further left.',
  regroup: (one: Amount, ten: Amount): string => `Regroup ${amount(one)} as ${amount(ten)}.`,
  exchange: (one: Amount, ten: Amount): string => `Exchange ${amount(one)} for ${amount(ten)}.`,
  borrowWithDot: (one: Amount, ten: Amount): string =>
    `Borrow ${amount(one)} as ${amount(ten)}, and put a dot to remember it.`,
  zeroWillBorrow: 'The next column has only 0, so it will have to borrow too.',
  addToBoth: (one: Amount, ten: Amount): string =>
    `Add ${amount(ten)} on top and ${amount(one)} below. The difference stays the same.`,
  countUpFurther: (bottom: string, top: string, target: string, next: Place): string =>
    `We cannot count up from ${bottom} to ${top}, so count up to ${target}. A small 1 in ${column(next)} makes up for it.`,

  takeAway: (top: Amount, bottom: Amount, value: Amount): string =>
    `Taking ${brief(bottom)} from ${amount(top)} leaves ${brief(value)}.`,
  nothingToTake: (value: Amount): string =>
    `There is nothing to take from ${amount(value)}, so write it below.`,
  dotCountsAs: (digit: string, value: string): string =>
    `The dotted ${digit} has lent 1, so it counts as ${value}.`,
  dotAndBorrowCountAs: (digit: string, value: string): string =>
    `After borrowing, and lending 1, the dotted ${digit} counts as ${value}.`,
  oneJoins: (bottom: string, value: string): string =>
    `The small 1 and the ${bottom} make ${value}.`,
  countUp: (bottom: Amount, top: Amount, value: Amount): string =>
    `From ${brief(bottom)} up to ${brief(top)} is ${amount(value)}.`,

  trim: (count: number): string =>
    count === 1
      ? 'A zero at the front adds nothing, so leave it out.'
      : 'Zeros at the front add nothing, so leave them out.',
};
