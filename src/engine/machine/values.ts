import { valueOf } from '../limbs/convert.ts';
import type { Limbs } from '../limbs/limbs.ts';
import { plus, quotientOf, times, type Whole } from '../limbs/whole.ts';
import { isShortMethod } from '../methods/ids.ts';
import { isArithmetic } from '../problem/problem.ts';
import type { TraceEvent } from '../trace/events.ts';
import { workingAt, type Trace } from '../trace/trace.ts';
import { heldIn, LARGEST_SAFE } from './built-in.ts';
import type { CellType } from './machine.ts';

/** A value that its type cannot hold. It is the `terms` joined by the `operator`, or one term. */
export interface ValueFault {
  readonly kind: 'value';
  readonly operator: 'times' | 'plus';
  readonly terms: readonly Whole[];
  readonly exact: bigint;
  readonly held: bigint;
}

/** Checks the values that a step calculates, in the order in which a program would. */
export class ValueCheck {
  readonly #trace: Trace;
  readonly #cell: CellType;
  readonly #surelySafe: number;

  constructor(trace: Trace, cell: CellType) {
    this.#trace = trace;
    this.#cell = cell;
    this.#surelySafe = Math.min(Number(LARGEST_SAFE[cell]), Number.MAX_SAFE_INTEGER);
  }

  /** Every limb fits every type, so only a number that is read whole can fail. */
  atStart(): ValueFault | undefined {
    const { problem, method } = this.#trace;
    if (!isArithmetic(problem)) return this.#alone(problem.n);
    return isShortMethod(method) ? this.#alone(BigInt(problem.operands[1].digits)) : undefined;
  }

  /** Subtraction is absent: its values stay below twice the base, which every type holds. */
  at(step: number, event: TraceEvent): ValueFault | undefined {
    const { base } = this.#trace;
    switch (event.kind) {
      case 'column':
        return this.#fault(event.total, 'plus', event.terms.concat(Number(event.carry) || []));
      case 'product':
        return this.#multiplyAdd(event.x, event.y, event.added);
      case 'carry':
        if (event.next === undefined || this.#fits(event.next)) return undefined;
        return this.#fault(event.next, 'plus', [
          BigInt(event.next) - BigInt(event.amount),
          event.amount,
        ]);
      case 'divide':
        return this.#multiplyAdd(
          event.carried,
          base,
          workingAt(this.#trace, step).operands[0][event.at],
        );
      case 'estimate':
        return (
          this.#alone(valueOf(event.leadingPart, base)) ??
          this.#alone(valueOf(event.leadingDivisor, base))
        );
      case 'check':
        return this.#multiple(workingAt(this.#trace, step).operands[1], event.guess);
      case 'digit-count':
        return this.#alone(BigInt(event.text));
      default:
        return undefined;
    }
  }

  #fits(value: Whole): boolean {
    return value <= this.#surelySafe || heldIn(this.#cell, BigInt(value)) === BigInt(value);
  }

  #fault(
    value: Whole,
    operator: ValueFault['operator'],
    terms: readonly Whole[],
  ): ValueFault | undefined {
    if (this.#fits(value)) return undefined;
    const exact = BigInt(value);
    return { kind: 'value', operator, terms, exact, held: heldIn(this.#cell, exact) };
  }

  #alone(value: Whole): ValueFault | undefined {
    return this.#fault(value, 'plus', [value]);
  }

  #multiplyAdd(x: number, y: number, added: Whole): ValueFault | undefined {
    const product = times(x, y);
    const total = plus(product, added);
    if (total <= this.#surelySafe) return undefined;
    return this.#fault(product, 'times', [x, y]) ?? this.#fault(total, 'plus', [added, product]);
  }

  #multiple(limbs: Limbs, factor: number): ValueFault | undefined {
    const { base } = this.#trace;
    if (base * factor <= this.#surelySafe) return undefined;
    let carry: Whole = 0;
    for (const limb of limbs) {
      const fault = this.#multiplyAdd(limb, factor, carry);
      if (fault) return fault;
      carry = quotientOf(plus(times(limb, factor), carry), base);
    }
    return undefined;
  }
}
