import type { Catalogue } from '../catalogue.ts';
import { hasName, powerText, type Amount, type Place } from '../place.ts';

/** The powers of ten from 10⁰, in groups of four. */
const UNITS = '一 十 百 千 万 十万 百万 千万 亿 十亿 百亿 千亿'.split(' ');

/** What a place counts: `十`, `十分之一`, `16²`. */
function unitOf(place: Place): string {
  if (!hasName(place)) return powerText(place);
  return place.power < 0 ? `${UNITS[-place.power]}分之一` : UNITS[place.power];
}

/** `十位`, `十分位`, `16²位`, or what stands in for it when places are not being named. */
export function placeName(place: Place | undefined, unnamed = '这一位'): string {
  if (!place) return unnamed;
  if (!hasName(place)) return `${powerText(place)}位`;
  if (place.power === 0) return '个位';
  return place.power < 0 ? `${UNITS[-place.power]}分位` : `${UNITS[place.power]}位`;
}

/** `3个十`, `3个16²`. */
export function amount({ figure, place }: Amount): string {
  return place ? `${figure}个${unitOf(place)}` : figure;
}

export const places: Catalogue['places'] = {
  // Four characters are too wide for one line.
  heading: (place) => placeName(place).replace(/^(..)(分位)$/, '$1 $2'),
  phase: (place) => placeName(place),
};
