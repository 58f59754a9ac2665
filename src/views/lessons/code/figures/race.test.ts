import { expect, test } from 'vitest';
import { race, SIZES } from './race.ts';

async function outcomes(time, signal = new AbortController().signal) {
  const found = { schoolbook: [], fast: [], bigint: [] };
  for await (const { kind, outcome } of race(time, signal)) found[kind].push(outcome);
  return found;
}

test('a slow or failing multiplier retires, and the others go on', async () => {
  const found = await outcomes(async (kind, digits) => {
    if (kind === 'bigint' && digits > 1e5) throw new RangeError('BigInt is too large');
    return kind === 'schoolbook' ? digits ** 2 / 1e6 : 1;
  });
  expect(found.schoolbook).toEqual([1, 9, 100, 900, 'skipped', 'skipped', 'skipped']);
  expect(found.bigint).toEqual([1, 1, 1, 1, 1, 'failed', 'failed']);
  expect(found.fast).toEqual(SIZES.map(() => 1));
});

test('stopping keeps what was measured, and is no failure', async () => {
  const controller = new AbortController();
  const found = await outcomes(async (kind, _, { signal }) => {
    if (kind === 'fast') controller.abort();
    signal.throwIfAborted();
    return 1;
  }, controller.signal);
  expect(found).toEqual({ schoolbook: [1], fast: [], bigint: [] });
});
