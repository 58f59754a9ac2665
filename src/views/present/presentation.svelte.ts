import { eventOfStep } from '../../engine/trace/trace.ts';
import { narrate, type Narration } from '../../language/narration/narrate.ts';
import type { Style } from '../../paper/styles.ts';
import { locale } from '../shell/locale.svelte.ts';
import { router } from '../shell/router.svelte.ts';
import type { Player } from '../stage/player.svelte.ts';
import { questionOf } from './hidden-result.ts';

/** A player whose Next may first pose a step as a question, and may run on into the next problem. */
export class Presentation {
  readonly #player: Player;
  readonly #style: Style;
  readonly #turnTo: (direction: 1 | -1) => void;
  #askedStep: number | undefined = $state();

  constructor(player: Player, style: Style, turnTo: (direction: 1 | -1) => void) {
    this.#player = player;
    this.#style = style;
    this.#turnTo = turnTo;
  }

  get asking(): boolean {
    return router.route.query.ask === '1';
  }

  /** Whether the step's result is being held back. */
  get hidden(): boolean {
    return this.asking && this.#askedStep === this.#player.step && this.#question !== undefined;
  }

  get narration(): Narration {
    return this.hidden
      ? { equation: this.#question ?? '', sentence: locale.words.kit.question }
      : this.#told;
  }

  readonly next = (): void => {
    if (this.hidden) this.#askedStep = undefined;
    else if (this.#player.atEnd) this.#turnTo(1);
    else {
      this.#player.next();
      this.#askedStep = this.asking ? this.#player.step : undefined;
    }
  };

  readonly back = (): void => {
    this.#askedStep = undefined;
    if (this.#player.step === 0) this.#turnTo(-1);
    else this.#player.back();
  };

  readonly toggleAsking = (): void => router.update({ ask: this.asking ? undefined : '1' });

  get #told(): Narration {
    return narrate(this.#player.trace, this.#player.step, this.#style, locale.words);
  }

  get #question(): string | undefined {
    const event = eventOfStep(this.#player.trace, this.#player.step);
    return event && questionOf(event, this.#told.equation);
  }
}
