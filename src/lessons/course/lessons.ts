// Finds the lessons by their folders: <course>/<number>-<id>/.

import type { Language } from '../../language/catalogue.ts';
import { readProse, type Prose } from './prose.ts';
import type { Script } from './script.ts';

export const COURSES = ['paper', 'code'] as const;
export type CourseId = (typeof COURSES)[number];

const SCRIPTS = import.meta.glob<Script>('./{paper,code}/*/script.ts', { import: 'script' });
const TEXTS = import.meta.glob<string>('./{paper,code}/*/*.md', {
  query: '?raw',
  import: 'default',
});

export interface LessonEntry {
  readonly id: string;
  readonly number: number;
  readonly course: CourseId;
  readonly folder: string;
}

export interface Lesson extends LessonEntry {
  /** English, where the language asked for has no file. */
  readonly lang: Language;
  readonly script: Script;
  readonly prose: Prose;
}

function entryOf(path: string): LessonEntry {
  const [, folder, course, number, id] = /^(\.\/(\w+)\/(\d+)-([\w-]+))\//.exec(path) ?? [];
  if (!id) throw new Error(`The folder of ${path} must be named like 01-carrying.`);
  return { id, number: Number(number), course: course as CourseId, folder };
}

export const LESSONS: readonly LessonEntry[] = Object.keys(SCRIPTS)
  .map(entryOf)
  .sort((x, y) => x.number - y.number);

export async function loadLesson(entry: LessonEntry, wanted: Language): Promise<Lesson> {
  const lang = `${entry.folder}/${wanted}.md` in TEXTS ? wanted : 'en';
  const [script, text] = await Promise.all([
    SCRIPTS[`${entry.folder}/script.ts`](),
    TEXTS[`${entry.folder}/${lang}.md`](),
  ]);
  return { ...entry, lang, script, prose: readProse(text) };
}
