/** Repeatable random digits with no leading zero. */
export function randomDigits(length: number, seed = 1): string {
  const bytes = new Uint8Array(length);
  let state = Math.imul(seed + 1, 0x9e3779b1) ^ length;
  for (let i = 0; i < length; i++) {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    const lowest = i === 0 ? 1 : 0;
    bytes[i] = 48 + lowest + Math.floor((state / 2 ** 32) * (10 - lowest));
  }
  return new TextDecoder().decode(bytes);
}

/** The pattern over and over, lined up with the last digit, as limbs are. */
export function repeated(pattern: string, length: number): string {
  const digits = pattern.repeat(Math.ceil(length / pattern.length)).slice(-length);
  return digits.replace(/^0/, '1');
}

/** Operands that are hard on carries, on quotient guesses, or on a transform's rounding. */
export const SHAPES: Record<string, (length: number) => string> = {
  random: (length) => randomDigits(length),
  nines: (length) => '9'.repeat(length),
  'a power of ten': (length) => '1'.padEnd(length, '0'),
  'one past a power of ten': (length) => '1'.padEnd(length - 1, '0') + (length > 1 ? '1' : ''),
  'P² − P + 1': (length) => ('9'.repeat(length >> 1).padEnd(length - 1, '0') + '1').slice(-length),
  'runs of zeros': (length) => repeated(`${'0'.repeat(37)}917`, length),
  'largest balanced limbs': (length) => repeated('4999', length),
  'smallest balanced limbs': (length) => repeated('5000', length),
  'alternating balanced limbs': (length) => repeated('49995000', length),
};
