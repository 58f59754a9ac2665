/** Logarithms in binary fixed point: the real number x is held as the integer x·2^bits. */

export interface Constants {
  readonly ln2: bigint;
  readonly ln10: bigint;
  readonly lnTwoPi: bigint;
}

/** z + z³/3 + z⁵/5 + … for 0 ≤ z ≤ ⅓: atanh z, or atan z when the signs alternate. */
function oddSeries(z: bigint, bits: bigint, alternate = false): bigint {
  const square = (z * z) >> bits;
  let sum = 0n;
  for (let power = z, odd = 1n; power > 0n; power = (power * square) >> bits, odd += 2n) {
    sum += (alternate && odd % 4n === 3n ? -power : power) / odd;
  }
  return sum;
}

/** The natural logarithm of x ≥ 1, from x = 2^k·m and ln m = 2·atanh((m − 1)/(m + 1)). */
export function ln(x: bigint, bits: bigint, ln2: bigint): bigint {
  const top = BigInt(x.toString(2).length - 1);
  const powerOfTwo = 1n << top;
  return (top - bits) * ln2 + 2n * oddSeries(((x - powerOfTwo) << bits) / (x + powerOfTwo), bits);
}

const known = new Map<bigint, Constants>();

export function constantsAt(bits: bigint): Constants {
  let constants = known.get(bits);
  if (!constants) {
    const one = 1n << bits;
    const ln2 = 2n * oddSeries(one / 3n, bits);
    // Machin's formula.
    const pi = 16n * oddSeries(one / 5n, bits, true) - 4n * oddSeries(one / 239n, bits, true);
    constants = { ln2, ln10: ln(10n * one, bits, ln2), lnTwoPi: ln(2n * pi, bits, ln2) };
    known.set(bits, constants);
  }
  return constants;
}
