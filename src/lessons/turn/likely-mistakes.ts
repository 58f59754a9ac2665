import type { MistakeId } from '../mistakes/ids.ts';
import type { Reply } from './question.ts';
import type { Task } from './task.ts';

export function likelyMistakes(task: Task, reply: Reply): MistakeId[] {
  void [task, reply];
  return [];
}
