/** Whole-number arithmetic on signed decimal text without leading zeros. */

export interface TextDivision {
  readonly quotient: string;
  readonly remainder: string;
}

export function addText(a: string, b: string): string {
  return String(BigInt(a) + BigInt(b));
}

export function subtractText(a: string, b: string): string {
  return String(BigInt(a) - BigInt(b));
}

export function multiplyText(a: string, b: string): string {
  return String(BigInt(a) * BigInt(b));
}

export function multiplySchoolbookText(a: string, b: string): string {
  return multiplyText(a, b);
}

export function divideText(a: string, b: string): TextDivision {
  const [x, y] = [BigInt(a), BigInt(b)];
  return { quotient: String(x / y), remainder: String(x % y) };
}

function split(low: number, high: number): [product: bigint, sum: bigint] {
  if (low === high) return [BigInt(low), BigInt(low)];
  const middle = (low + high) >> 1;
  const [left, right] = [split(low, middle), split(middle + 1, high)];
  return [left[0] * right[0], left[1] + left[0] * right[1]];
}

export function factorialText(n: number): string {
  return n === 0 ? '1' : String(split(1, n)[0]);
}

export function factorialSumText(n: number): string {
  return n === 0 ? '0' : String(split(1, n)[1]);
}
