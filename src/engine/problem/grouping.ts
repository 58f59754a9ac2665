/** With this many digits in a row, a space is taken for a line break that a paste has lost. */
const WRAPPED_RUN = 40;
/** A line at least this long is taken to continue on the next. */
const WRAPPED_LINE = 10;

const SEPARATOR = /[^\da-f]/;

function isDigit(code: number): boolean {
  return (code >= 0x30 && code <= 0x39) || (code >= 0x61 && code <= 0x66);
}

/** Drops the separators. With millions of them, this is far quicker than `replace`. */
export function digitsOf(text: string): string {
  if (!SEPARATOR.test(text)) return text;
  const bytes = new TextEncoder().encode(text);
  let length = 0;
  for (let at = 0; at < bytes.length; at++) if (isDigit(bytes[at])) bytes[length++] = bytes[at];
  return new TextDecoder().decode(bytes.subarray(0, length));
}

/** The lengths of the groups, unless one is empty or another separator is mixed in. */
function groupLengths(text: string, separator: number): number[] | undefined {
  const lengths: number[] = [];
  for (let at = 0, start = 0; at <= text.length; at++) {
    const code = at < text.length ? text.charCodeAt(at) : separator;
    if (isDigit(code)) continue;
    if (code !== separator || at === start) return undefined;
    lengths.push(at - start);
    start = at + 1;
  }
  return lengths;
}

function isThousands(lengths: number[]): boolean {
  return [3, 4].some((size) =>
    lengths.every((length, i) => (i === 0 ? length <= size : length === size)),
  );
}

/** 12,34,567 */
function isIndian(lengths: number[]): boolean {
  const last = lengths.length - 1;
  return lengths.every((length, i) => (i === 0 ? length <= 2 : length === (i === last ? 3 : 2)));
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
  const separator = SEPARATOR.exec(text)?.[0];
  if (separator === undefined) return true;
  if (separator === '\n') return false;
  const lengths = groupLengths(text, separator.charCodeAt(0));
  if (!lengths) return false;
  if (separator === '_') return true;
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
