/** With this many digits in a row, a space is taken for a line break that a paste has lost. */
const WRAPPED_RUN = 40;
/** A line at least this long is taken to continue on the next. */
const WRAPPED_LINE = 10;

function isThousands([first, ...rest]: number[]): boolean {
  return [3, 4].some((size) => first <= size && rest.every((length) => length === size));
}

/** 12,34,567 */
function isIndian([first, ...rest]: number[]): boolean {
  return first <= 2 && rest.every((length, i) => length === (i === rest.length - 1 ? 3 : 2));
}

/** 141 592 65 */
function isFractionGroups(lengths: number[]): boolean {
  const size = lengths[0];
  const last = lengths.length - 1;
  return size >= 3 && lengths.every((length, i) => (i === last ? length <= size : length === size));
}

/** Tables print long numbers in blocks of five or ten, and a paste keeps the breaks. */
function isBlocks(lengths: number[]): boolean {
  if (lengths.some((length) => length >= WRAPPED_RUN)) return true;
  const size = lengths[1];
  const last = lengths.length - 1;
  const fits = (length: number, i: number): boolean =>
    i === 0 || i === last ? length <= size : length === size;
  return lengths.length > 2 && size >= 5 && lengths.every(fits);
}

/** Whether the separators in one side of a number fall as people write groups of digits. */
export function isGrouped(text: string, side: 'whole' | 'fraction'): boolean {
  const separator = /[^\da-f]/.exec(text)?.[0];
  if (separator === undefined) return true;
  if (separator === '\n') return false;
  const groups = text.split(separator);
  if (!groups.every((group) => /^[\da-f]+$/.test(group))) return false;
  if (separator === '_') return true;
  const lengths = groups.map((group) => group.length);
  if (separator === ' ' && isBlocks(lengths)) return true;
  if (side === 'fraction') return !'.,'.includes(separator) && isFractionGroups(lengths);
  return isThousands(lengths) || isIndian(lengths);
}

/** Joins the lines of a wrapped number. Short lines stay apart: they are separate numbers. */
export function unwrap(text: string): string {
  if (!text.includes('\n')) return text;
  const lines = text.split('\n');
  if (!lines.some((line) => line.length >= WRAPPED_LINE)) return text;
  return lines.join(text.includes(' ') ? ' ' : '');
}
