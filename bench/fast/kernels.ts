import { parseLimbs, printLimbs } from '../../src/engine/fast/convert.ts';
import { multiplyChecked } from '../../src/engine/fast/multiply.ts';
import { plainKernel } from '../../src/engine/fast/transform/plain-kernel.ts';
import { loadSimdKernel } from '../../src/engine/fast/transform/simd-kernel.ts';
import { randomDigits } from '../../tests/support/shaped-digits.ts';
import { milliseconds, ratio, verdict, type Table } from '../report.ts';
import { bestTimes } from '../timing.ts';

const LEAST_GAIN = 1.5;

export function measureKernels(): Table {
  const simd = loadSimdKernel();
  if (!simd) throw new Error('WebAssembly SIMD is not available here.');
  const rows = [4, 5, 6].map((power) => {
    const [a, b] = [randomDigits(10 ** power, 1), randomDigits(10 ** power, 2)];
    const runs = [simd, plainKernel()].map(
      (kernel) => () => printLimbs(multiplyChecked(parseLimbs(a), parseLimbs(b), kernel)),
    );
    const times = bestTimes(runs, { rounds: 10, batchTime: 30 });
    const gain = times[1] / times[0];
    const outcome = [ratio(gain), `${LEAST_GAIN}×`, verdict(gain >= LEAST_GAIN)];
    return [`multiply, 10^${power} digits each`, ...times.map(milliseconds), ...outcome];
  });
  return [['text to text', 'SIMD', 'plain', 'gain', 'target', ''], ...rows];
}
