/**
 * Mulberry32, a public-domain generator by Tommy Ettinger. Saved links carry a seed, so the numbers
 * that a seed gives must never change.
 */
export class Random {
  #state: number;

  /** The seed is taken modulo 2^32. Each `stream` name gives it another sequence. */
  constructor(seed: number, stream = '') {
    this.#state = [...stream].reduce(
      (state, letter) => Math.imul(state ^ letter.charCodeAt(0), 0x01000193),
      seed | 0,
    );
  }

  /** From 0 to 2^32 − 1. */
  next(): number {
    const state = (this.#state = (this.#state + 0x6d2b79f5) | 0);
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return (mixed ^ (mixed >>> 14)) >>> 0;
  }

  /** Both ends included. */
  between(low: number, high: number): number {
    return low + Math.floor((this.next() / 2 ** 32) * (high - low + 1));
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.between(0, items.length - 1)];
  }

  /** A number of `length` digits, none of them below `lowest`. */
  number(length: number, lowest = 0): number {
    let value = this.between(Math.max(1, lowest), 9);
    for (let done = 1; done < length; done++) value = value * 10 + this.between(lowest, 9);
    return value;
  }
}
