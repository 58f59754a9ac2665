import { JUDGE_TASKS, type JudgeTask } from '../../engine/judge/tasks.ts';
import { excerpt } from '../../engine/problem/excerpt.ts';
import type { Query } from '../shell/hash.ts';
import { Given } from './given.svelte.ts';

const FLAGS = new Map(Object.entries({ '': true, 1: true, true: true, 0: false, false: false }));

/** What the Judge page has been given. It outlives the page, so a visit to the stage loses nothing. */
class Desk {
  task: JudgeTask = $state('add');
  remainder = $state(false);
  readonly input = new Given();
  readonly output = new Given();

  get link(): Query {
    return { task: this.task, remainder: this.task === 'div' && this.remainder ? '1' : undefined };
  }

  /** Takes what a link sets, and returns the parts that could not be used. */
  open({ task, remainder }: Query): string[] {
    const known = JUDGE_TASKS.find((each) => each === task);
    const flag = remainder === undefined ? undefined : FLAGS.get(remainder);
    this.task = known ?? this.task;
    this.remainder = flag ?? (known ? false : this.remainder);
    const dropped: string[] = [];
    if (task !== undefined && !known) dropped.push(`task=${excerpt(task)}`);
    if (remainder !== undefined && flag === undefined)
      dropped.push(`remainder=${excerpt(remainder)}`);
    return dropped;
  }
}

export const desk = new Desk();
