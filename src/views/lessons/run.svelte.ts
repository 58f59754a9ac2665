import type { SvelteMap } from 'svelte/reactivity';
import type { Stop } from '../../lessons/course/stops.ts';

const MS_A_STEP = 900;
const LONGEST_PLAY_MS = 7000;
const SHORTEST_TICK_MS = 80;

/** Whether the learner settled a beat, or asked to be shown. */
export type Outcome = 'own' | 'shown';

interface Options {
  readonly start: number;
  /** By beat. It outlives the run, which is made anew when the style changes. */
  readonly outcomes: SvelteMap<string, Outcome>;
  /** `passed` is the stop that Next has just left. */
  readonly onmove: (passed?: Stop) => void;
}

/** A place in a lesson: a stop, and a step on its stage. One past the last stop is the closing page. */
export class Run {
  readonly stops: readonly Stop[];
  index = $state(0);
  step = $state(0);
  moving = $state(false);
  readonly #options: Options;
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** Where the steps that are playing will end. */
  #target: number | undefined;

  constructor(stops: readonly Stop[], options: Options) {
    this.stops = stops;
    this.#options = options;
    this.#arrive(options.start);
  }

  get stop(): Stop | undefined {
    return this.stops[this.index];
  }

  get outcome(): Outcome | undefined {
    return this.stop && this.#options.outcomes.get(this.stop.beat.id);
  }

  /** Whether the stop waits for the learner. */
  get open(): boolean {
    return this.stop !== undefined && this.stop.beat.kind !== 'tell' && !this.outcome;
  }

  /** Whether Next has more of this stop's steps to show. */
  get midway(): boolean {
    return this.stop !== undefined && this.step < this.stop.to;
  }

  readonly next = (): void => {
    const { stop } = this;
    if (!stop) return;
    if (this.#target !== undefined) return this.seek(this.#target);
    if (this.midway) return this.seek(stop.pace === 'press' ? this.step + 1 : stop.to);
    if (this.open && ['ask', 'choose'].includes(stop.beat.kind)) return this.settle('shown');
    this.#arrive(this.index + 1);
    this.#options.onmove(stop);
  };

  readonly back = (): void => {
    const { stop } = this;
    const pressed = stop?.pace === 'press' && this.step > stop.from + 1 && this.step <= stop.to;
    if (pressed) return this.seek(this.step - 1);
    if (this.index === 0) return;
    this.index--;
    this.seek(this.#restingStep());
    this.moving = false;
    this.#options.onmove();
  };

  readonly goTo = (index: number): void => {
    this.#arrive(index);
    this.#options.onmove();
  };

  readonly settle = (outcome: Outcome): void => {
    const { stop } = this;
    if (!stop || this.outcome) return;
    this.#options.outcomes.set(stop.beat.id, outcome);
    if (stop.beat.kind !== 'turn') this.#play(stop.then);
  };

  readonly seek = (step: number): void => {
    this.pause();
    this.#show(step);
  };

  readonly pause = (): void => {
    clearTimeout(this.#timer);
    this.#target = undefined;
  };

  #restingStep(): number {
    return (this.outcome ? this.stop?.then : this.stop?.to) ?? 0;
  }

  #arrive(index: number): void {
    this.pause();
    const before = this.stop;
    this.index = index;
    const { stop } = this;
    if (!stop) return;
    if (stop.trace !== before?.trace) this.step = stop.from;
    this.moving = false;
    if (stop.pace === 'jump' || this.outcome) this.#show(this.#restingStep());
    else if (stop.pace === 'press') this.#show(Math.min(stop.from + 1, stop.to));
    else {
      this.step = stop.from;
      this.#play(stop.to);
    }
  }

  /** A long stretch goes faster, and then in strides, so that it never takes long. */
  #play(target: number): void {
    this.pause();
    const steps = Math.max(1, target - this.step);
    const ms = Math.max(SHORTEST_TICK_MS, Math.min(MS_A_STEP, LONGEST_PLAY_MS / steps));
    const stride = Math.max(1, Math.ceil(Math.floor(steps * ms) / LONGEST_PLAY_MS));
    const tick = (): void => {
      this.#show(Math.min(target, this.step + stride));
      this.#target = this.step < target ? target : undefined;
      if (this.#target !== undefined) this.#timer = setTimeout(tick, ms);
    };
    tick();
  }

  #show(step: number): void {
    if (step === this.step) return;
    this.moving = step === this.step + 1;
    this.step = step;
  }
}
