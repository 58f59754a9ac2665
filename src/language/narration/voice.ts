import { isPacked, numeral } from '../../engine/limbs/convert.ts';
import { trimmedLength, type Limbs } from '../../engine/limbs/limbs.ts';
import type { Whole } from '../../engine/limbs/whole.ts';
import { zerosSetAside } from '../../engine/methods/mul-rows/mul-rows.ts';
import type { EventKind, EventOf } from '../../engine/trace/events.ts';
import type { WorkingSpan } from '../../engine/trace/record.ts';
import { workingAt, type Trace } from '../../engine/trace/trace.ts';
import type { Catalogue } from '../catalogue.ts';
import type { Notation } from '../notation.ts';
import { decimalText, limbsText } from '../numbers.ts';
import type { Amount, Place } from '../place.ts';
import { tinted, type Role } from '../spans.ts';

/** A step's equation and its sentences, with the numbers tinted by role. */
export type Telling = readonly [equation: string, ...sentences: (string | false)[]];

export type Tellers<Kinds extends EventKind> = {
  [Kind in Kinds]: (event: EventOf<Kind>, voice: Voice) => Telling;
};

/** Plural rules look no further than the last digits, but 1,000,001 must not pass for 1. */
const PLURAL_CYCLE = 1000;

/** Writes the numbers and places of one step. */
export class Voice {
  readonly trace: Trace;
  readonly step: number;
  readonly working: WorkingSpan;
  readonly notation: Notation;
  readonly words: Catalogue;

  constructor(trace: Trace, step: number, notation: Notation, words: Catalogue) {
    this.trace = trace;
    this.step = step;
    this.working = workingAt(trace, step);
    this.notation = notation;
    this.words = words;
  }

  get base(): number {
    return this.trace.base;
  }

  /** Whether numbers on the paper read differently from their decimal values. */
  get foreignBase(): boolean {
    return this.base !== 10 && !isPacked(this.base);
  }

  /** How many limbs of a sum or a difference lie after the mark. */
  get scale(): number {
    return Math.max(0, ...(this.working.scales ?? []));
  }

  plain(value: Whole | Limbs): string {
    return typeof value === 'object' ? limbsText(value, this.base) : numeral(value, this.base);
  }

  figure(role: Role, value: Whole | Limbs): string {
    return tinted(role, this.plain(value));
  }

  /** An operand of the working, with its decimal mark. */
  operand(index: number): string {
    const { method, operands, scales } = this.working;
    const lined = method === 'add' || method.startsWith('sub');
    const scale = scales?.[index] ?? 0;
    const limbs = lined ? operands[index].slice(this.scale - scale) : operands[index];
    return this.decimal(index === 0 ? 'first' : 'second', limbs, scale);
  }

  decimal(role: Role, limbs: Limbs, scale: number): string {
    return tinted(role, decimalText(limbs, scale, this.base, this.notation));
  }

  /** The place that is worth base^power. */
  power(power: number): Place {
    return { power, base: this.base };
  }

  /** The place of limb `at`. Places go unnamed where factors are multiplied as if they were others. */
  place(at: number): Place | undefined {
    const { method, operands } = this.working;
    if (method === 'mul-rows') {
      const { zerosOfA, zerosOfB } = zerosSetAside(operands[0], operands[1], this.trace.habits);
      if (this.scale + zerosOfA + zerosOfB > 0) return undefined;
    }
    return this.power(at - this.scale);
  }

  amount(role: Role, value: Whole | Limbs, place?: Place): Amount {
    return { figure: this.figure(role, value), count: this.#countOf(value), place };
  }

  #countOf(value: Whole | Limbs): number {
    if (typeof value !== 'object') {
      return value < PLURAL_CYCLE
        ? Number(value)
        : PLURAL_CYCLE + Number(BigInt(value) % BigInt(PLURAL_CYCLE));
    }
    const low = value
      .slice(0, 3)
      .reduceRight((sum, limb) => sum * BigInt(this.base) + BigInt(limb), 0n);
    return this.#countOf(trimmedLength(value) > 3 ? low + BigInt(PLURAL_CYCLE) : low);
  }
}
