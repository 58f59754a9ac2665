// What a lesson does, in every language. See docs/writing-lessons.md.

import type { JudgeTask } from '../../engine/judge/tasks.ts';
import type { Machine } from '../../engine/machine/machine.ts';
import type { MethodId } from '../../engine/methods/ids.ts';
import type { Random } from '../practice/random.ts';
import type { SkillId } from '../practice/skills.ts';
import type { Tag } from './audience.ts';
import type { Pointer } from './pointer.ts';

export type PanelId = 'paper' | 'memory' | 'code';

/** What is on show. It stays until another beat brings its own. */
export interface Scene {
  /** As on the command line, with a decimal point. Without one, only the figure is shown. */
  readonly problem?: string;
  readonly method?: MethodId;
  readonly base?: number;
  readonly decimal?: boolean;
  readonly machine?: Machine;
  /** By default, the paper alone. */
  readonly panels?: readonly PanelId[];
  /** The name of a component in any `figures` folder under src/views/lessons. */
  readonly figure?: string;
}

interface Common {
  /** Names the beat's passage and its link. It is unique in the lesson. */
  readonly id: string;
  /** The beat is left out for everyone else. */
  readonly only?: readonly Tag[];
  readonly scene?: Scene;
  /** Where the stage goes. It is sought onwards from where the stage stands. */
  readonly to?: Pointer;
  /**
   * `press`: Next takes one step. `play`: the steps run by themselves. `jump`: straight there.
   * By default a few steps are pressed and many are played.
   */
  readonly pace?: 'press' | 'play' | 'jump';
  /** Passed to the figure, for instance to say which part to light. */
  readonly cue?: string;
}

export interface Tell extends Common {
  readonly kind: 'tell';
}

/** A question with a typed answer. Passages: `id`, `id/hint`, `id/right`, and one for each trap. */
export interface Ask extends Common {
  readonly kind: 'ask';
  /** Arithmetic for the engine, such as `7+8`. By default, the scene's whole problem. */
  readonly answer?: string;
  /** Wrong answers that have a passage of their own, as arithmetic too. */
  readonly traps?: Readonly<Record<string, string>>;
  /** Where the stage goes once answered. For the scene's whole problem, the end by default. */
  readonly then?: Pointer;
}

/** Passages: `id`, and for each option `id/option` and its explanation `id/option/why`. */
export interface Choose extends Common {
  readonly kind: 'choose';
  readonly options: readonly string[];
  readonly right: string;
  readonly then?: Pointer;
}

/** The learner writes the scene's problem out, from `to` onwards. */
export interface Turn extends Common {
  readonly kind: 'turn';
  readonly scene: Scene;
  readonly help: 'shown' | 'last' | 'blank';
}

/** The learner runs a program of their own on an input file, and pastes its output. */
export interface Task extends Common {
  readonly kind: 'task';
  readonly task: JudgeTask;
  /** Whether `div` answers `q r`. */
  readonly remainder?: boolean;
  /** The text of the input file. */
  readonly input: (random: Random) => string;
}

export type Beat = Tell | Ask | Choose | Turn | Task;

export interface Section {
  /** Links and saved progress hold it, so it never changes. */
  readonly id: string;
  readonly beats: readonly Beat[];
}

export interface Script {
  readonly sections: readonly Section[];
  /** Fill `{{name}}` in the prose and in answers. Compute them; do not type them. */
  readonly values?: Readonly<Record<string, string | number | bigint>>;
  /** Numbers in the prose that are not results, such as the 32 of "32 bits". */
  readonly given?: readonly (number | string)[];
  /** Where the last page sends the learner. */
  readonly practice: readonly SkillId[] | { readonly judge: JudgeTask };
}
