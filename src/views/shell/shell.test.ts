import { afterEach, describe, expect, test, vi } from 'vitest';
import { hashOf, parseHash } from './hash.ts';
import { readSettings, SETTINGS_KEY, writeSettings } from './stored-settings.ts';

describe('links', () => {
  test('a plus stays a plus, and a broken escape stays as it is', () => {
    expect(parseHash('#/solve?q=1+2%20%C3%97%E0&x').query).toEqual({ q: '1+2%20%C3%97%E0', x: '' });
  });

  test('any text comes back from a link as it went in', () => {
    const query = { q: '1! + … & 50% = #?' };
    expect(parseHash(hashOf(['lessons', 'a b'], query))).toEqual({
      path: ['lessons', 'a b'],
      query,
    });
  });
});

describe('stored settings', () => {
  afterEach(() => {
    vi.restoreAllMocks();
    localStorage.clear();
  });

  test('version 1 opens whole', () => {
    const fields = {
      lang: 'ru',
      style: 'de',
      theme: 'dark',
      speed: 2,
      codeLanguage: 'cpp',
      memoryOpen: false,
      codeOpen: true,
      highestFirst: true,
    };
    localStorage.setItem(SETTINGS_KEY, JSON.stringify({ version: 1, ...fields }));
    expect(readSettings()).toEqual(fields);
  });

  test('one bad field spoils no other, and writing keeps what it does not know', () => {
    localStorage.setItem(SETTINGS_KEY, '{"version":1,"lang":7,"theme":"dark","later":1}');
    expect(readSettings()).toEqual({ theme: 'dark' });
    writeSettings({ speed: 4 });
    expect(JSON.parse(localStorage.getItem(SETTINGS_KEY))).toMatchObject({
      theme: 'dark',
      later: 1,
      speed: 4,
    });
  });

  test('a newer version is never overwritten', () => {
    localStorage.setItem(SETTINGS_KEY, '{"version":2}');
    writeSettings({ speed: 4 });
    expect(localStorage.getItem(SETTINGS_KEY)).toBe('{"version":2}');
  });

  test('blocked storage breaks nothing', () => {
    for (const method of ['getItem', 'setItem']) {
      vi.spyOn(Storage.prototype, method).mockImplementation(() => {
        throw new DOMException('Blocked', 'SecurityError');
      });
    }
    writeSettings({ speed: 4 });
    expect(readSettings()).toEqual({});
  });
});
