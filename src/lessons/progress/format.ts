// Version 1 of saved progress, described in docs/saved-data.md. Names of skills, mistakes, lessons
// and sections are free text, so that those a later release adds pass through this one unharmed.

import * as v from 'valibot';

export const FORMAT = 'longhand-progress';
export const VERSION = 1;

const Name = v.pipe(v.string(), v.nonEmpty(), v.maxLength(200));
const Natural = v.pipe(v.number(), v.safeInteger(), v.minValue(0));

const CountSchema = v.pipe(
  v.object({ skill: Name, device: Name, tried: Natural, right: Natural }),
  v.check(({ tried, right }) => right <= tried),
);

const ResultSchema = v.object({
  at: Natural,
  skill: v.optional(Name),
  right: v.boolean(),
  mistakes: v.array(Name),
});

const LessonSchema = v.object({
  lesson: Name,
  at: Natural,
  done: v.array(Name),
  resume: v.optional(Name),
  finished: v.boolean(),
});

const ProgressSchema = v.object({
  counts: v.array(CountSchema),
  recent: v.array(ResultSchema),
  lessons: v.array(LessonSchema),
});

const SavedSchema = v.object({
  format: v.literal(FORMAT),
  version: v.literal(VERSION),
  device: v.optional(Name),
  ...ProgressSchema.entries,
});

/** Each device counts for itself, so that merging neither loses a problem nor counts one twice. */
export type Count = v.InferOutput<typeof CountSchema>;
/** One finished problem. `at` is in milliseconds since 1970. */
export type Result = v.InferOutput<typeof ResultSchema>;
export type LessonProgress = v.InferOutput<typeof LessonSchema>;
export type Progress = v.InferOutput<typeof ProgressSchema>;

export const NO_PROGRESS: Progress = { counts: [], recent: [], lessons: [] };

export interface Reading {
  /** A `damaged` text gives the entries that are still valid, and a `newer` one gives none. */
  readonly state: 'sound' | 'damaged' | 'newer';
  readonly progress: Progress;
  readonly device?: string;
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function valid<Entry>(schema: v.GenericSchema<Entry>, entries: readonly unknown[]): Entry[] {
  return entries.flatMap((entry) => {
    const result = v.safeParse(schema, entry);
    return result.success ? [result.output] : [];
  });
}

/** No entry holds another object, so whole entries can be picked out of JSON that is cut short. */
function salvage(text: string): Progress {
  const entries = Array.from(text.matchAll(/\{[^{}]*\}/g), ([entry]) => parsed(entry));
  return {
    counts: valid(CountSchema, entries),
    recent: valid(ResultSchema, entries),
    lessons: valid(LessonSchema, entries),
  };
}

export function readProgress(text: string): Reading {
  const saved = v.safeParse(SavedSchema, parsed(text.trim()));
  if (saved.success) {
    const { counts, recent, lessons, device } = saved.output;
    return { state: 'sound', progress: { counts, recent, lessons }, device };
  }
  const version = Number(/"version"\s*:\s*(\d+)/.exec(text)?.[1]);
  if (version > VERSION) return { state: 'newer', progress: NO_PROGRESS };
  return { state: 'damaged', progress: salvage(text) };
}

/** A file for export has no `device`: whoever imports it goes on counting under their own. */
export function writeProgress({ counts, recent, lessons }: Progress, device?: string): string {
  const saved = { format: FORMAT, version: VERSION, device, counts, recent, lessons };
  return device ? JSON.stringify(saved) : `${JSON.stringify(saved, undefined, 2)}\n`;
}
