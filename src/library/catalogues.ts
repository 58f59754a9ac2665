import { ProblemError } from '../engine/problem/error.ts';
import { LANGUAGES, type Catalogue, type Language } from '../language/catalogue.ts';
import { en } from '../language/en/index.ts';
import { ru } from '../language/ru/index.ts';
import { zh } from '../language/zh/index.ts';

/** All languages at once, for the library and the command. The app loads each on demand. */
export const CATALOGUES: Record<Language, Catalogue> = { en, zh, ru };

/** Runs some work, and puts any `ProblemError` from it into words. */
export function speaking<Result>(lang: Language | undefined, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    const words = lang && LANGUAGES.includes(lang) ? CATALOGUES[lang] : en;
    if (error instanceof ProblemError) error.message = words.errors.describe(error.fault);
    throw error;
  }
}
