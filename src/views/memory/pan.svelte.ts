import type { Moment } from './model/moment.ts';

/** Where the user has moved a window to. At the next step, the window follows the step again. */
export class Pan {
  readonly #current: () => Moment;
  #moved: { moment: Moment; start: number } | undefined = $state.raw();

  constructor(current: () => Moment) {
    this.#current = current;
  }

  get start(): number | undefined {
    return this.#moved?.moment === this.#current() ? this.#moved.start : undefined;
  }

  readonly moveTo = (start: number): void => {
    this.#moved = { moment: this.#current(), start };
  };
}
