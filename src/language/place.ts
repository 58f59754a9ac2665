/** The place worth base^power. */
export interface Place {
  readonly power: number;
  readonly base: number;
}

/** So many of a place: "3 tens". Without a place it is a bare number. */
export interface Amount {
  /** The number as it is written, tinted with its role. */
  readonly figure: string;
  /** A number with the same plural form. */
  readonly count: number;
  readonly place?: Place;
}

export const LOWEST_NAMED_POWER = -6;
export const HIGHEST_NAMED_POWER = 11;

/** Only base ten has words for its places, and only so many. The rest go by their power. */
export function hasName({ power, base }: Place): boolean {
  return base === 10 && power >= LOWEST_NAMED_POWER && power <= HIGHEST_NAMED_POWER;
}

export function superscript(text: string): string {
  return text.replace(/[\d-]/g, (sign) => '⁰¹²³⁴⁵⁶⁷⁸⁹⁻'['0123456789-'.indexOf(sign)]);
}

/** `16²`; a packed base is written as a power of ten, so place 2 of base 10000 is `10⁸`. */
export function powerText({ power, base }: Place): string {
  if (base < 100) return `${base}${superscript(String(power))}`;
  return `10${superscript(String(power * Math.round(Math.log10(base))))}`;
}
