import { milliseconds, ratio, verdict, type Table } from '../report.ts';
import { bestTimes } from '../timing.ts';
import { bigInt, checkAgreement, longhand, onDigits, timed, type Work } from './contenders.ts';
import { loadGmp } from './gmp.ts';

export async function measureTargets(): Promise<Table> {
  const contenders = [longhand, bigInt, await loadGmp()];
  const targets: [name: string, work: Work, timesBigInt: number][] = [
    ['add, 10^6 digits each', onDigits('add', 1e6, 1e6), 40],
    ['multiply, 10^6 by 10^6', onDigits('multiply', 1e6, 1e6), 20],
    ['divide, 2·10^6 by 10^6', onDigits('divide', 2e6, 1e6), 8],
    ['10000!', (contender) => contender.factorial(10_000), 1.5],
    ['100000!', (contender) => contender.factorial(100_000), 3],
  ];
  const rows = targets.map(([name, work, target]) => {
    checkAgreement(name, work, contenders);
    const runs = contenders.map((contender) => timed(work, contender));
    const times = bestTimes(runs, { rounds: 5, batchTime: 50 });
    const [againstBigInt, againstGmp] = [times[1] / times[0], times[2] / times[0]];
    const outcome = [`${target}×`, verdict(againstBigInt >= target)];
    return [name, ...times.map(milliseconds), ratio(againstGmp), ratio(againstBigInt), ...outcome];
  });
  return [
    ['', 'Longhand', 'BigInt', 'gmp-wasm', 'vs gmp-wasm', 'vs BigInt', 'target', ''],
    ...rows,
  ];
}
