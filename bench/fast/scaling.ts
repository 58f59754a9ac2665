import { milliseconds, ratio, verdict, type Table } from '../report.ts';
import { bestTimes } from '../timing.ts';
import { longhand, onDigits, timed, type Work } from './contenders.ts';

const MOST_GROWTH = 15;

/** The n whose factorials have about 10^4, 10^5 and 10^6 digits. */
const FACTORIALS: Record<number, number> = { 1e4: 3249, 1e5: 25_206, 1e6: 205_022 };

const FAMILIES: [name: string, powers: number[], workOf: (digits: number) => Work][] = [
  ['add', [4, 5, 6, 7], (digits) => onDigits('add', digits, digits)],
  ['multiply', [4, 5, 6, 7], (digits) => onDigits('multiply', digits, digits)],
  ['divide by half as many', [4, 5, 6, 7], (digits) => onDigits('divide', digits, digits / 2)],
  ['factorial', [4, 5, 6], (digits) => (contender) => contender.factorial(FACTORIALS[digits])],
];

export function measureScaling(): Table {
  const rows = FAMILIES.flatMap(([name, powers, workOf]) => {
    const runs = powers.map((power) => timed(workOf(10 ** power), longhand));
    const times = bestTimes(runs, { rounds: 7, batchTime: 100 });
    return powers.slice(1).map((power, i) => {
      const growth = times[i + 1] / times[i];
      const outcome = [ratio(growth), `≤ ${MOST_GROWTH}×`, verdict(growth <= MOST_GROWTH)];
      return [`${name}, 10^${power} digits`, milliseconds(times[i + 1]), ...outcome];
    });
  });
  return [['', 'time', 'of a tenth the digits', 'target', ''], ...rows];
}
