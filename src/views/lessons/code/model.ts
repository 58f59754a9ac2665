import type { JudgeTask } from '../../../engine/judge/tasks.ts';
import type { ProgrammingLanguage } from '../../../engine/listings/languages.ts';
import type { ListingChoice } from '../../../engine/listings/listing.ts';
import type { MethodId } from '../../../engine/methods/ids.ts';
import type { Task } from '../../../lessons/course/script.ts';

const USUAL_METHOD: Record<JudgeTask, MethodId> = {
  add: 'add',
  sub: 'sub-borrow',
  mul: 'mul-deferred',
  div: 'div-subtract',
  factorial: 'factorial',
  'factorial-sum': 'factorial-sum',
  'factorial-digits': 'factorial-digits',
};

/** The model program of a task. The beat's own scene may name its method and base. */
export function modelOf(beat: Task, language: ProgrammingLanguage): ListingChoice {
  const { task, scene, remainder } = beat;
  return { method: scene?.method ?? USUAL_METHOD[task], base: scene?.base, remainder, language };
}

/** What to type in a terminal to run the program in `source` on the file `input`. */
export function commandsFor(language: ProgrammingLanguage, source: string, input: string): string {
  const binary = source.replace(/\.\w+$/, '');
  return {
    python: `python3 ${source} < ${input}`,
    javascript: `node ${source} < ${input}`,
    cpp: `g++ -O2 -o ${binary} ${source}\n./${binary} < ${input}`,
    pascal: `fpc ${source}\n./${binary} < ${input}`,
  }[language];
}
