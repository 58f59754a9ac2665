import type { cli } from '../language/en/cli.ts';
import { checkChoice } from '../library/options.ts';

export type Sentences = typeof cli;

export const EXIT = { done: 0, wrongAnswer: 1, badInput: 2 } as const;

/** Bad use of the command. It is put into words once the language is known. */
export class CommandError extends Error {
  readonly describe: (say: Sentences) => string;

  constructor(describe: (say: Sentences) => string) {
    super();
    this.describe = describe;
  }
}

export function systemCode(error: unknown): string {
  return (error as NodeJS.ErrnoException).code ?? String(error);
}

export function oneOf<T extends string>(option: string, value: string, choices: readonly T[]): T {
  checkChoice<string>(option, value, choices);
  return value as T;
}
