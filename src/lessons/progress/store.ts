import { decodeText } from '../../engine/judge/decode.ts';
import { FORMAT, NO_PROGRESS, readProgress, writeProgress } from './format.ts';
import type { Progress, Reading } from './format.ts';
import { merged, withLesson, withResult } from './progress.ts';

export const PROGRESS_KEY = 'longhand.progress';
const damagedKey = (index: number): string => `${PROGRESS_KEY}.damaged.${index}`;

export interface KeyValueStorage {
  getItem(key: string): string | null;
  setItem(key: string, value: string): void;
  removeItem(key: string): void;
}

/**
 * `damaged`: saving works, but unreadable text was found and set aside. With `blocked`, `full` or
 * `newer`, changes last only until the page closes, and can be exported.
 */
export type StorageStatus = 'saved' | 'damaged' | 'blocked' | 'full' | 'newer';

/** `partly`: the file was damaged, and its valid entries were merged. The last two change nothing. */
export type ImportOutcome = 'merged' | 'partly' | 'newer' | 'unreadable';

export interface Snapshot {
  readonly progress: Progress;
  readonly status: StorageStatus;
}

export interface Solved {
  /** Absent for a problem that the learner chose. */
  readonly skill?: string;
  /** Done without a slip. */
  readonly right: boolean;
  readonly mistakes?: readonly string[];
}

export interface LessonNews {
  /** Sections to add to those done. */
  readonly done?: readonly string[];
  readonly resume?: string;
  /** Once finished, a lesson stays so. */
  readonly finished?: boolean;
}

type Change = (progress: Progress, device: string) => Progress;

const NOTHING_SAVED: Reading = { state: 'sound', progress: NO_PROGRESS };

function newDeviceName(): string {
  return crypto.getRandomValues(new Uint32Array(2)).join('-');
}

function failureOf(error: unknown): StorageStatus {
  return /quota/i.test((error as Error | undefined)?.name ?? '') ? 'full' : 'blocked';
}

/** Applies each change to what is stored at that moment, so that another tab's work survives. */
export class ProgressStore {
  readonly #storage: () => KeyValueStorage;
  readonly #onChange: (snapshot: Snapshot) => void;
  #snapshot: Snapshot = { progress: NO_PROGRESS, status: 'saved' };
  #stored = NO_PROGRESS;
  #unsaved: Change[] = [];
  #device = newDeviceName();
  #lastText: string | null = null;
  #metDamage = false;

  /** `storage` is a function because a browser that blocks storage throws at the very mention of it. */
  constructor(storage: () => KeyValueStorage, onChange: (snapshot: Snapshot) => void = () => {}) {
    this.#storage = storage;
    this.#onChange = onChange;
    this.refresh();
  }

  get snapshot(): Snapshot {
    return this.#snapshot;
  }

  /** Call it once for each finished problem. */
  recordResult({ skill, right, mistakes = [] }: Solved): void {
    const result = { at: Date.now(), skill, right, mistakes: [...new Set(mistakes)] };
    this.#change((progress, device) => withResult(progress, device, result));
  }

  recordLesson(lesson: string, { done = [], resume, finished = false }: LessonNews): void {
    const news = { lesson, at: Date.now(), done: [...new Set(done)], resume, finished };
    this.#change((progress) => withLesson(progress, news));
  }

  /** The text of a JSON file, with any changes that could not be saved. */
  exportText(): string {
    this.refresh();
    return writeProgress(this.#snapshot.progress);
  }

  /** Adds a file's progress to this device's. Pass the file's bytes, so that its encoding is honoured. */
  importFile(file: Uint8Array | string): ImportOutcome {
    const text = typeof file === 'string' ? file : decodeText(file);
    const { state, progress } = readProgress(text);
    if (state === 'newer') return text.includes(FORMAT) ? 'newer' : 'unreadable';
    const isEmpty = Object.values(progress).every((entries) => entries.length === 0);
    if (state === 'damaged' && isEmpty) return 'unreadable';
    this.#change((mine) => merged(mine, progress));
    return state === 'sound' ? 'merged' : 'partly';
  }

  /** The damaged texts that were set aside, oldest first. */
  damagedTexts(): string[] {
    const texts: string[] = [];
    try {
      for (let text; (text = this.#storage().getItem(damagedKey(texts.length))) !== null;)
        texts.push(text);
    } catch {
      // Blocked storage holds nothing that can be shown.
    }
    return texts;
  }

  /** Forgets everything, except a newer version's data. The status tells whether that worked. */
  reset(): void {
    this.#stored = NO_PROGRESS;
    this.#unsaved = [];
    this.#metDamage = false;
    this.#device = newDeviceName();
    this.#publish(() => {
      const storage = this.#storage();
      if (readProgress(storage.getItem(PROGRESS_KEY) ?? '').state === 'newer') return 'newer';
      this.damagedTexts().forEach((_, index) => storage.removeItem(damagedKey(index)));
      storage.removeItem(PROGRESS_KEY);
      return 'saved';
    });
  }

  /** Reads what another tab may have written, and saves whatever is still unsaved. */
  refresh(): void {
    this.#publish(() => this.#synchronise(this.#storage()));
  }

  #change(change: Change): void {
    this.#unsaved.push(change);
    this.refresh();
  }

  #current(): Progress {
    return this.#unsaved.reduce((progress, change) => change(progress, this.#device), this.#stored);
  }

  #synchronise(storage: KeyValueStorage): StorageStatus {
    const text = storage.getItem(PROGRESS_KEY);
    const { state, progress, device } = text === null ? NOTHING_SAVED : readProgress(text);
    if (state === 'newer') return 'newer';
    // Counts that start again from 0 need a new name, or an old export would hide them.
    this.#device = device ?? (text === this.#lastText ? this.#device : newDeviceName());
    this.#stored = progress;
    this.#lastText = text;
    if (text !== null && state === 'damaged') {
      this.#metDamage = true;
      const kept = this.damagedTexts();
      if (!kept.includes(text)) storage.setItem(damagedKey(kept.length), text);
    }
    if (this.#unsaved.length > 0 || state === 'damaged') {
      const current = this.#current();
      const written = writeProgress(current, this.#device);
      storage.setItem(PROGRESS_KEY, written);
      this.#lastText = written;
      this.#stored = current;
      this.#unsaved = [];
    }
    return this.#metDamage ? 'damaged' : 'saved';
  }

  #publish(work: () => StorageStatus): void {
    let status: StorageStatus;
    try {
      status = work();
    } catch (error) {
      status = failureOf(error);
    }
    this.#snapshot = { progress: this.#current(), status };
    this.#onChange(this.#snapshot);
  }
}
