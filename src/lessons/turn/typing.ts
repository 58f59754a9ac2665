import { isPacked, numeral } from '../../engine/limbs/convert.ts';

/** A step with a longer answer is shown instead of asked. */
export const LONGEST_ANSWER = 40;

/** The keys that write a number in this base. */
export function digitsOf(base: number): string[] {
  return Array.from({ length: isPacked(base) ? 10 : base }, (_, digit) => numeral(digit, base));
}

/** Folds full-width and lower-case characters, and sets apart any that the base has no use for. */
export function readTyped(text: string, base: number): { digits: string; refused: string } {
  const allowed = digitsOf(base);
  const characters = [...text.normalize('NFKC').toUpperCase().replace(/\s/g, '')];
  return {
    digits: characters
      .filter((each) => allowed.includes(each))
      .join('')
      .slice(0, LONGEST_ANSWER),
    refused: characters.find((each) => !allowed.includes(each)) ?? '',
  };
}

export function valueOfTyped(digits: string, base: number): bigint {
  const radix = isPacked(base) ? 10 : base;
  return [...digits].reduce(
    (value, digit) => value * BigInt(radix) + BigInt(parseInt(digit, radix)),
    0n,
  );
}
