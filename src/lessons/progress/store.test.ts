import { describe, expect, it } from 'vitest';
import { lessonOf, recentMistakes, tallyOf } from './progress.ts';
import { PROGRESS_KEY, ProgressStore } from './store.ts';

/** Exactly as version 1 saves it. Every later release must open this. */
const VERSION_1 =
  '{"format":"longhand-progress","version":1,"device":"17-42",' +
  '"counts":[{"skill":"mul-long","device":"17-42","tried":5,"right":4}],' +
  '"recent":[{"at":1797830000000,"skill":"mul-long","right":false,"mistakes":["row-not-shifted"]}],' +
  '"lessons":[{"lesson":"carrying","at":1797830000000,"done":["intro"],"resume":"tens","finished":false}]}';

const RIGHT = { skill: 'mul-long', right: true };

function browser(saved?: string) {
  const items = new Map(saved === undefined ? [] : [[PROGRESS_KEY, saved]]);
  const storage = {
    full: false,
    getItem: (key: string) => items.get(key) ?? null,
    removeItem: (key: string) => void items.delete(key),
    setItem(key: string, value: string) {
      if (storage.full) throw new DOMException('No room', 'QuotaExceededError');
      items.set(key, value);
    },
  };
  return { items, storage, open: () => new ProgressStore(() => storage) };
}

const tally = (store: ProgressStore) => tallyOf(store.snapshot.progress, 'mul-long');

describe('saving', () => {
  it('opens version 1', () => {
    const { progress, status } = browser(VERSION_1).open().snapshot;
    expect(status).toBe('saved');
    expect(tallyOf(progress, 'mul-long')).toEqual({ tried: 5, right: 4 });
    expect(recentMistakes(progress)).toEqual([{ id: 'row-not-shifted', times: 1 }]);
    expect(lessonOf(progress, 'carrying')).toMatchObject({ done: ['intro'], resume: 'tens' });
  });

  it('keeps the work of two tabs', () => {
    const { open } = browser();
    const [one, other] = [open(), open()];
    for (const tab of [one, other, one]) tab.recordResult(RIGHT);
    one.recordLesson('carrying', { done: ['intro'], resume: 'tens', finished: true });
    other.recordLesson('carrying', { done: ['tens'] });
    expect(tally(open())).toEqual({ tried: 3, right: 3 });
    expect(open().snapshot.progress.recent).toHaveLength(3);
    const lesson = { done: ['intro', 'tens'], resume: 'tens', finished: true };
    expect(lessonOf(open().snapshot.progress, 'carrying')).toMatchObject(lesson);
  });

  it('does not bring back what another tab has reset', () => {
    const { open } = browser(VERSION_1);
    const [one, other] = [open(), open()];
    one.reset();
    other.recordResult(RIGHT);
    expect(tally(open())).toEqual({ tried: 1, right: 1 });
    other.importFile(VERSION_1);
    expect(tally(open())).toEqual({ tried: 6, right: 5 });
  });

  it('works in memory when storage is blocked', () => {
    const store = new ProgressStore(() => {
      throw new DOMException('Denied', 'SecurityError');
    });
    store.recordResult(RIGHT);
    store.recordResult(RIGHT);
    const elsewhere = browser().open();
    elsewhere.importFile(store.exportText());
    expect([store.snapshot.status, tally(elsewhere).tried]).toEqual(['blocked', 2]);
    store.reset();
    expect(tally(store).tried).toBe(0);
  });

  it('catches up once full storage has room', () => {
    const { open, storage, items } = browser(VERSION_1);
    const store = open();
    storage.full = true;
    store.recordResult(RIGHT);
    expect([store.snapshot.status, tally(store).tried]).toEqual(['full', 6]);
    expect(items.get(PROGRESS_KEY)).toBe(VERSION_1);
    storage.full = false;
    store.recordResult(RIGHT);
    expect([store.snapshot.status, tally(open()).tried]).toEqual(['saved', 7]);
  });

  it('never touches a newer version', () => {
    const newer = VERSION_1.replace('"version":1', '"version":2');
    const { open, items } = browser(newer);
    const store = open();
    store.recordResult(RIGHT);
    expect([store.snapshot.status, tally(store).tried]).toEqual(['newer', 1]);
    store.importFile(VERSION_1);
    store.reset();
    expect([...items.values()]).toEqual([newer]);
  });

  it.each([
    ['cut short', VERSION_1.slice(0, -30), 5],
    ['with one bad entry', VERSION_1.replace('"finished":false', '"finished":7'), 5],
    ['that is not JSON', 'hello', 0],
    ['that is null', 'null', 0],
  ])('sets aside a record %s, and salvages the rest', (_, text, tried) => {
    const { open } = browser(text);
    const store = open();
    expect([store.snapshot.status, store.damagedTexts()]).toEqual(['damaged', [text]]);
    expect([open().snapshot.status, tally(open()).tried]).toEqual(['saved', tried]);
  });

  it('leaves a damaged record alone while it cannot be copied', () => {
    const { open, storage, items } = browser('{"coun');
    storage.full = true;
    open().recordResult(RIGHT);
    expect([...items.values()]).toEqual(['{"coun']);
  });

  it('keeps each damaged text until a reset', () => {
    const { open, items } = browser('first');
    open();
    items.set(PROGRESS_KEY, 'second');
    expect(open().damagedTexts()).toEqual(['first', 'second']);
    open().reset();
    expect(items.size).toBe(0);
  });
});

describe('importing', () => {
  it('adds up two devices, however often files go back and forth', () => {
    const [school, home] = [browser(VERSION_1).open(), browser().open()];
    home.recordResult(RIGHT);
    for (let round = 0; round < 2; round++) {
      expect(home.importFile(school.exportText())).toBe('merged');
      school.importFile(home.exportText());
    }
    expect([tally(home), tally(school)]).toEqual(Array(2).fill({ tried: 6, right: 5 }));
    expect(school.snapshot.progress.recent).toHaveLength(2);
  });

  it.each([
    ['merged', 5, Buffer.from(`\ufeff${VERSION_1}\r\n`, 'utf16le')],
    ['merged', 5, `\ufeff${VERSION_1}`],
    ['partly', 5, VERSION_1.slice(0, -30)],
    ['newer', 0, VERSION_1.replace('"version":1', '"version":2')],
    ['unreadable', 0, '{"name":"something else","version":3}'],
    ['unreadable', 0, ''],
  ])('reports a file as %s', (outcome, tried, file) => {
    const store = browser().open();
    expect([store.importFile(file), tally(store).tried]).toEqual([outcome, tried]);
  });
});
