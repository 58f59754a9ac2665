// Reading and combining progress. Every change is a merge, and merging twice does no more than once.

import type { Count, LessonProgress, Progress, Result } from './format.ts';

export const MOST_RECENT = 200;

export interface Tally {
  readonly tried: number;
  readonly right: number;
}

/** A skill's counts from every device together. */
export function tallyOf({ counts }: Progress, skill: string): Tally {
  const own = counts.filter((count) => count.skill === skill);
  return {
    tried: own.reduce((sum, { tried }) => sum + tried, 0),
    right: own.reduce((sum, { right }) => sum + right, 0),
  };
}

export function lessonOf({ lessons }: Progress, id: string): LessonProgress {
  const found = lessons.find(({ lesson }) => lesson === id);
  return found ?? { lesson: id, at: 0, done: [], finished: false };
}

/** The mistakes of the recent problems, latest first, with how often each was made. */
export function recentMistakes({ recent }: Progress): { id: string; times: number }[] {
  const times = new Map<string, number>();
  for (const id of recent.toReversed().flatMap(({ mistakes }) => mistakes)) {
    times.set(id, (times.get(id) ?? 0) + 1);
  }
  return Array.from(times, ([id, count]) => ({ id, times: count }));
}

function joined<Entry>(
  entries: readonly Entry[],
  keyOf: (entry: Entry) => unknown,
  join: (x: Entry, y: Entry) => Entry,
): Entry[] {
  const byKey = new Map<string, Entry>();
  for (const entry of entries) {
    const key = JSON.stringify(keyOf(entry));
    const known = byKey.get(key);
    byKey.set(key, known ? join(known, entry) : entry);
  }
  return [...byKey.values()];
}

function joinCounts(x: Count, y: Count): Count {
  return { ...x, tried: Math.max(x.tried, y.tried), right: Math.max(x.right, y.right) };
}

function joinLessons(x: LessonProgress, y: LessonProgress): LessonProgress {
  const [earlier, later] = x.at <= y.at ? [x, y] : [y, x];
  return {
    ...later,
    done: [...new Set([...x.done, ...y.done])],
    resume: later.resume ?? earlier.resume,
    finished: x.finished || y.finished,
  };
}

export function merged(
  mine: Progress,
  { counts = [], recent = [], lessons = [] }: Partial<Progress>,
): Progress {
  const results = joined(
    [...mine.recent, ...recent],
    ({ at, skill, right, mistakes }) => [at, skill, right, mistakes],
    (result) => result,
  );
  return {
    counts: joined([...mine.counts, ...counts], ({ skill, device }) => [skill, device], joinCounts),
    recent: results.sort((x, y) => x.at - y.at).slice(-MOST_RECENT),
    lessons: joined([...mine.lessons, ...lessons], ({ lesson }) => lesson, joinLessons),
  };
}

export function withResult(progress: Progress, device: string, result: Result): Progress {
  // The latest result stays last even if the clock has been put back.
  const recent = [{ ...result, at: Math.max(result.at, (progress.recent.at(-1)?.at ?? 0) + 1) }];
  const { skill } = result;
  if (!skill) return merged(progress, { recent });
  const own = progress.counts.find((count) => count.skill === skill && count.device === device);
  const [tried, right] = [(own?.tried ?? 0) + 1, (own?.right ?? 0) + Number(result.right)];
  return merged(progress, { recent, counts: [{ skill, device, tried, right }] });
}

export function withLesson(progress: Progress, news: LessonProgress): Progress {
  const at = Math.max(news.at, lessonOf(progress, news.lesson).at);
  return merged(progress, { lessons: [{ ...news, at }] });
}
