import { isPacked } from '../limbs/convert.ts';
import type { Limbs } from '../limbs/limbs.ts';
import { isFactorialMethod, isShortMethod, type MethodId } from '../methods/ids.ts';
import type { TraceEvent } from '../trace/events.ts';
import { resultOf } from '../trace/state.ts';
import { workingAt, type Trace } from '../trace/trace.ts';

/** A number with more limbs than an array has cells, and what is left if the rest are dropped. */
export interface LengthFault {
  readonly kind: 'length';
  readonly what: 'operand' | 'result' | 'intermediate';
  readonly exact: Limbs;
  readonly held: Limbs;
}

/** A linked list grows as it needs to, and Stirling's formula keeps no long number. */
export function usesArrays(method: MethodId): boolean {
  return method !== 'factorial-list' && method !== 'factorial-digits';
}

/** Checks that steps, taken in order, write only inside arrays of a fixed length. */
export class LengthCheck {
  readonly #trace: Trace;
  readonly #cells: number;
  #wholePlaces = 0;

  constructor(trace: Trace, cells: number) {
    this.#trace = trace;
    this.#cells = cells;
  }

  atStart(): LengthFault | undefined {
    const { method, base, workings } = this.#trace;
    if (method === 'factorial-countdown') {
      return this.#tooLong('operand', [this.#trace.stateAt(0).arrays.a]);
    }
    // In a packed base the operands are still text, and fail as they are cut.
    if (isFactorialMethod(method) || isPacked(base)) return undefined;
    const { operands } = workings[0];
    return this.#tooLong('operand', isShortMethod(method) ? operands.slice(0, 1) : operands);
  }

  at(step: number, event: TraceEvent): LengthFault | undefined {
    switch (event.kind) {
      case 'cut':
        if (event.at < this.#cells) return undefined;
        return this.#tooLong('operand', [this.#trace.workings[0].operands[event.operand]]);
      case 'scale':
        return this.#tooLong('operand', workingAt(this.#trace, step).operands);
      case 'column':
      case 'product':
      case 'unpack':
        return this.#write(step, event.at);
      case 'carry':
        return event.next === undefined ? undefined : this.#write(step, event.from + 1);
      case 'take':
        this.#wholePlaces = event.at + 1;
        return undefined;
      case 'bring-down':
        return this.#extendQuotient(event.at) ?? this.#tooLong('intermediate', [event.part]);
      case 'check':
        return this.#tooLong('intermediate', [event.multiple]);
      default:
        return undefined;
    }
  }

  #tooLong(what: LengthFault['what'], numbers: readonly Limbs[]): LengthFault | undefined {
    const exact = numbers.find((limbs) => limbs.length > this.#cells);
    return exact && { kind: 'length', what, exact, held: exact.slice(0, this.#cells) };
  }

  #write(step: number, place: number): LengthFault | undefined {
    if (place < this.#cells) return undefined;
    const exact = resultOf(this.#trace.stateAt(workingAt(this.#trace, step).last));
    return { kind: 'length', what: 'result', exact, held: exact.slice(0, this.#cells) };
  }

  /** A decimal quotient grows at its low end, so its last places are the ones lost. */
  #extendQuotient(at: number): LengthFault | undefined {
    if (this.#wholePlaces - at <= this.#cells) return undefined;
    const exact = resultOf(this.#trace.stateAt(this.#trace.length));
    return { kind: 'length', what: 'result', exact, held: exact.slice(-this.#cells) };
  }
}
