import { expect, test } from 'vitest';
import { positionAt, scrolledTo, TALLEST_TRACK } from './scrolling.ts';

const ranges = { track: TALLEST_TRACK, list: 72_000_000 };
const middle = positionAt(36_000_000, ranges);

test('the ends and the middle of the track are those of the list', () => {
  expect(middle.top).toBe(TALLEST_TRACK / 2);
  expect(scrolledTo(0, middle, ranges).offset).toBe(0);
  expect(scrolledTo(TALLEST_TRACK, middle, ranges).offset).toBe(ranges.list);
});

test.each([500, 36_000_000, 71_999_500])('a turn of the wheel at %i skips no row', (offset) => {
  const before = positionAt(offset, ranges);
  expect(scrolledTo(before.top + 100, before, ranges).offset).toBe(offset + 100);
  expect(scrolledTo(before.top - 100, before, ranges).offset).toBe(offset - 100);
});
