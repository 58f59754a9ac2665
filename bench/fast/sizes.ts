import { THRESHOLDS } from '../../src/engine/fast/thresholds.ts';
import { ratio, verdict, type Table } from '../report.ts';
import { bestTimes } from '../timing.ts';
import { bigInt, checkAgreement, longhand, onDigits, timed, type Work } from './contenders.ts';

const MOST_TIMES_BIGINT = 1.2;
/** Below this many milliseconds, a call's own cost is most of the time. */
const NEGLIGIBLE = 0.003;

/** Steps of √2 from 16 to 65,536, and each threshold and its half, where a method is at its weakest. */
const SIZES = [
  ...new Set([
    ...Array.from({ length: 25 }, (_, step) => Math.round(16 * Math.SQRT2 ** step)),
    ...Object.values(THRESHOLDS).flatMap((size) => (size > 50 ? [size, Math.ceil(size / 2)] : [])),
  ]),
].sort((a, b) => a - b);

const part = (size: number, share: number): number => Math.ceil(size * share);

const FAMILIES: Record<string, (n: number) => Work> = {
  'add, n and n digits': (n) => onDigits('add', n, n),
  'add, n and 5': (n) => onDigits('add', n, 5),
  'subtract, n and n': (n) => onDigits('subtract', n, n),
  'multiply, n by n': (n) => onDigits('multiply', n, n),
  'multiply, n by n/10': (n) => onDigits('multiply', n, part(n, 0.1)),
  'multiply, n by 5': (n) => onDigits('multiply', n, 5),
  'divide, n by n': (n) => onDigits('divide', n, n),
  'divide, n by 0.9n': (n) => onDigits('divide', n, part(n, 0.9)),
  'divide, n by n/2': (n) => onDigits('divide', n, part(n, 0.5)),
  'divide, n by n/10': (n) => onDigits('divide', n, part(n, 0.1)),
  'divide, n by 5': (n) => onDigits('divide', n, 5),
  '(n/2)!': (n) => (contender) => contender.factorial(part(n, 0.5)),
  '1! + … + (n/2)!': (n) => (contender) => contender.factorialSum(part(n, 0.5)),
};

function timesBigInt(work: Work, rounds: number): number {
  const runs = [timed(work, longhand), timed(work, bigInt)];
  const [ours, theirs] = bestTimes(runs, { rounds, batchTime: 3 });
  return ours < NEGLIGIBLE ? 0 : ours / theirs;
}

export function measureSizes(): Table {
  const rows = Object.entries(FAMILIES).map(([name, workOf]) => {
    const costs = SIZES.map((size) => {
      const work = workOf(size);
      checkAgreement(`${name}, n = ${size}`, work, [longhand, bigInt]);
      const glance = timesBigInt(work, 3);
      // The worst of hundreds of quick timings would be noise, so the close ones are timed at length.
      return glance > 1 ? timesBigInt(work, 25) : glance;
    });
    const worst = Math.max(...costs);
    const outcome = [`≤ ${MOST_TIMES_BIGINT}×`, verdict(worst <= MOST_TIMES_BIGINT)];
    return [name, String(SIZES[costs.indexOf(worst)]), ratio(worst), ...outcome];
  });
  return [['', 'at n', "of BigInt's time", 'target', ''], ...rows];
}
