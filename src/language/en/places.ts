import type { DecimalMark } from '../notation.ts';
import { hasName, LOWEST_NAMED_POWER, powerText, type Amount, type Place } from '../place.ts';

const NAMES = [
  'millionth',
  'hundred-thousandth',
  'ten-thousandth',
  'thousandth',
  'hundredth',
  'tenth',
  'one',
  'ten',
  'hundred',
  'thousand',
  'ten thousand',
  'hundred thousand',
  'million',
  'ten million',
  'hundred million',
  'billion',
  'ten billion',
  'hundred billion',
];

function nameOf(place: Place): string {
  return NAMES[place.power - LOWEST_NAMED_POWER];
}

/** `tens`, or `16²` for a place without a name. */
export function placeName(place: Place): string {
  return hasName(place) ? `${nameOf(place)}s` : powerText(place);
}

/** `1 ten`, `3 tens`, `3 in the 16² place`. */
export function amount({ figure, count, place }: Amount): string {
  if (!place) return figure;
  if (!hasName(place)) return `${figure} in the ${powerText(place)} place`;
  return `${figure} ${count === 1 ? nameOf(place) : placeName(place)}`;
}

/** `the tens column`, or what stands in for it when places are not being named. */
export function column(place: Place | undefined, unnamed = 'this column'): string {
  return place ? `the ${placeName(place)} column` : unnamed;
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

export function markName(mark: DecimalMark): string {
  return mark === '.' ? 'point' : 'comma';
}

export const places = {
  /** Over a column, where each space starts a new line. */
  heading: (place: Place): string => placeName(place).replace('-', '- '),
  /** On the timeline. */
  phase: (place: Place): string => placeName(place).replace(/^./, (first) => first.toUpperCase()),
};
