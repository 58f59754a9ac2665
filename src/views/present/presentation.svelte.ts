import { narrate, type Narration } from '../../language/narration/narrate.ts';
import type { Style } from '../../paper/styles.ts';
import { locale } from '../shell/locale.svelte.ts';
import { router } from '../shell/router.svelte.ts';
import type { Player } from '../stage/player.svelte.ts';
import { questionAt, type Question } from './question.ts';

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

  /** What the class is being asked, while the step's result is held back. */
  get question(): Question | undefined {
    const { trace, step } = this.#player;
    if (!this.asking || this.#askedStep !== step) return undefined;
    return questionAt(trace, step, this.#style, this.#told.equation);
  }

  get narration(): Narration {
    const { question } = this;
    return question
      ? { equation: question.equation, sentence: locale.words.kit.questions[question.asks] }
      : this.#told;
  }

  readonly next = (): void => {
    if (this.question) this.#askedStep = undefined;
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
}
