/**
 * The splits form a tree in which node k has the children 4k + 1 to 4k + 4. A node that splits
 * x⁴ᵐ − s⁴ needs s, s² and s³: six doubles. A deeper tree only adds to the end of the table.
 */
export const DOUBLES_PER_NODE = 6;

let table = new Float64Array(0);

/** The angle of s in turns. It is a short binary fraction, and so exact. */
function turnsOf(node: number): number {
  if (node === 0) return 1 / 16;
  return (turnsOf((node - 1) >> 2) + ((node - 1) & 3) / 4) / 4;
}

/** Whole quarter turns are taken out first, since rounding.ts counts on angles within ±π/4. */
function writeRoot(at: number, turns: number): void {
  const quarters = Math.round(4 * turns);
  const angle = 2 * Math.PI * (turns - quarters / 4);
  const sign = quarters & 2 ? -1 : 1;
  const cos = sign * Math.cos(angle);
  const sin = sign * Math.sin(angle);
  table[at] = quarters & 1 ? -sin : cos;
  table[at + 1] = quarters & 1 ? cos : sin;
}

/** A table for at least this many passes. */
export function rootsFor(passes: number): Float64Array {
  const nodes = ((1 << (2 * passes)) - 1) / 3;
  const known = table;
  if (known.length >= nodes * DOUBLES_PER_NODE) return known;
  table = new Float64Array(nodes * DOUBLES_PER_NODE);
  table.set(known);
  for (let node = known.length / DOUBLES_PER_NODE; node < nodes; node++) {
    const turns = turnsOf(node);
    for (let power = 1; power <= 3; power++) {
      writeRoot(node * DOUBLES_PER_NODE + 2 * (power - 1), power * turns);
    }
  }
  return table;
}
