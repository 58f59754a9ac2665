/** Casting out nines, with a large prime for the nine. */
import { BASE, type Limbs } from './limbs.ts';

/** The largest prime below 2^26, so that a product of two residues is exact in a double. */
const PRIME = 67_108_859;
/** Limbs summed between two reductions; their weighted sum stays below 2^50. */
const RUN = 1024;

const powers = new Float64Array(RUN + 1).fill(1);
for (let i = 1; i <= RUN; i++) powers[i] = (powers[i - 1] * BASE) % PRIME;

function weightedSum(limbs: Limbs, start: number, count: number): number {
  const weights = powers;
  let even = 0;
  let odd = 0;
  let i = 0;
  for (; i + 1 < count; i += 2) {
    even += limbs[start + i] * weights[i];
    odd += limbs[start + i + 1] * weights[i + 1];
  }
  return even + odd + (i < count ? limbs[start + i] * weights[i] : 0);
}

function residue(limbs: Limbs): number {
  let result = 0;
  for (let start = limbs.length - (limbs.length % RUN); start >= 0; start -= RUN) {
    const run = weightedSum(limbs, start, Math.min(RUN, limbs.length - start));
    result = (result * powers[RUN] + run) % PRIME;
  }
  return result;
}

export function residuesAgree(a: Limbs, b: Limbs, product: Limbs): boolean {
  const ofA = residue(a);
  return (ofA * (a === b ? ofA : residue(b))) % PRIME === residue(product);
}
