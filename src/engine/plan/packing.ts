import { isPacked, paddedNumeral } from '../limbs/convert.ts';
import { isShortMethod } from '../methods/ids.ts';
import type { Limbs } from '../limbs/limbs.ts';
import type { Script, Working } from '../trace/script.ts';
import type { State } from '../trace/state.ts';

/** The operands that are cut from their text. A machine integer is read whole. */
export function operandsToCut({ method, operands }: Working, base: number): readonly Limbs[] {
  if (!isPacked(base) || method === 'statement') return [];
  return isShortMethod(method) ? operands.slice(0, 1) : operands;
}

/** Cuts each operand's text into limbs, from the right. */
export function* cutIntoLimbs(working: Working, base: number): Script {
  yield {
    topic: { kind: 'cut' },
    *run() {
      let count = 0;
      for (const [operand, limbs] of operandsToCut(working, base).entries()) {
        for (const [at, limb] of limbs.entries())
          yield { kind: 'cut', operand, at, limb, count: ++count };
      }
    },
  };
}

/** Prints the result from the top. Every limb but the first keeps its leading zeros. */
export function* printLimbs(base: number): Script {
  if (!isPacked(base)) return;
  yield {
    topic: { kind: 'print' },
    *run({ arrays: { c } }: State) {
      for (let at = c.length - 1; at >= 0; at--) {
        const limb = Number(c[at]);
        const text = at === c.length - 1 ? String(limb) : paddedNumeral(limb, base);
        yield { kind: 'print', at, limb, text };
      }
    },
  };
}
