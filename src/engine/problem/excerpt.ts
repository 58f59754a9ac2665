const LONGEST = 40;
const UNPRINTABLE = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu;

/** A user's text made fit to quote: short, on one line, and with nothing a terminal would obey. */
export function excerpt(text: string, longest = LONGEST): string {
  const half = Math.floor(longest / 2);
  const short = text.length > longest ? `${text.slice(0, half)}…${text.slice(1 - half)}` : text;
  return short.replace(/[\t\n\r]+/g, ' ').replace(UNPRINTABLE, '');
}

/** One character, or its Unicode number if it has no picture. */
export function characterAt(text: string, position: number): string {
  const code = text.codePointAt(position) ?? 0;
  const character = String.fromCodePoint(code);
  if (!/[\p{C}\p{M}\p{Z}]/u.test(character)) return character;
  return `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
}
