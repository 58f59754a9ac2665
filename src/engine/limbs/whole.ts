/** An exact integer that is not negative: a `number` while that is safe, a `bigint` beyond. */
export type Whole = number | bigint;

const LARGEST_SAFE = BigInt(Number.MAX_SAFE_INTEGER);

function narrow(value: bigint): Whole {
  return value <= LARGEST_SAFE ? Number(value) : value;
}

export function plus(x: Whole, y: Whole): Whole {
  if (typeof x === 'number' && typeof y === 'number' && x + y <= Number.MAX_SAFE_INTEGER) {
    return x + y;
  }
  return narrow(BigInt(x) + BigInt(y));
}

export function times(x: number, y: number): Whole {
  return x * y <= Number.MAX_SAFE_INTEGER ? x * y : BigInt(x) * BigInt(y);
}

export function quotientOf(x: Whole, divisor: number): Whole {
  return typeof x === 'number' ? (x - (x % divisor)) / divisor : narrow(x / BigInt(divisor));
}

export function remainderOf(x: Whole, divisor: number): number {
  return typeof x === 'number' ? x % divisor : Number(x % BigInt(divisor));
}
