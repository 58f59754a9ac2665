import { spanIndexAt } from '../../engine/trace/search.ts';
import type { Trace } from '../../engine/trace/trace.ts';
import { settings } from '../shell/settings.svelte.ts';

const MS_A_STEP = 1800;
const MS_A_MOTION = 550;

/** A position in a trace, and the clock that moves it. */
export class Player {
  readonly trace: Trace;
  step = $state(0);
  playing = $state(false);
  /** Whether this step was reached from its neighbour, so that the change can be animated. */
  moving = $state(false);
  readonly speed = $derived(settings.speed ?? 1);
  readonly motionMs = $derived(this.playing ? MS_A_MOTION / Math.max(1, this.speed) : MS_A_MOTION);
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(trace: Trace, step = 0) {
    this.trace = trace;
    this.step = this.#clamped(step);
  }

  get atEnd(): boolean {
    return this.step === this.trace.length;
  }

  readonly seek = (step: number): void => {
    this.pause();
    this.#go(step);
  };

  readonly next = (): void => this.seek(this.step + 1);

  readonly back = (): void => this.seek(this.step - 1);

  /** Goes to the first step of the following phase. */
  readonly nextPhase = (): void => {
    const { phases, length } = this.trace;
    this.seek(this.step === 0 ? 1 : (phases[spanIndexAt(phases, this.step) + 1]?.first ?? length));
  };

  /** Goes to the first step of this phase or, from there, of the one before. */
  readonly previousPhase = (): void => {
    const { phases } = this.trace;
    this.seek(this.step <= 1 ? 0 : phases[spanIndexAt(phases, this.step - 1)].first);
  };

  readonly toggle = (): void => {
    if (this.playing) return this.pause();
    this.playing = true;
    this.#tick(this.atEnd ? 0 : this.step + 1);
  };

  readonly pause = (): void => {
    clearTimeout(this.#timer);
    this.playing = false;
  };

  #tick(step: number): void {
    this.#go(step);
    if (this.atEnd) this.pause();
    else this.#timer = setTimeout(() => this.#tick(this.step + 1), MS_A_STEP / this.speed);
  }

  #go(step: number): void {
    const target = this.#clamped(step);
    if (target === this.step) return;
    this.moving = target === this.step + 1;
    this.step = target;
  }

  #clamped(step: number): number {
    return Math.max(0, Math.min(this.trace.length, step));
  }
}
