import type { JudgeTask } from '../../engine/judge/tasks.ts';
import { Given } from './given.svelte.ts';

/** What the Judge page has been given. It outlives the page, so a visit to the stage loses nothing. */
class Desk {
  task: JudgeTask = $state('add');
  remainder = $state(false);
  readonly input = new Given();
  readonly output = new Given();
}

export const desk = new Desk();
