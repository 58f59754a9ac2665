import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { milliseconds, printTable, verdict } from '../report.ts';

const MOST_MEGABYTES = 1000;
const SCRIPT = fileURLToPath(new URL('largest-product.ts', import.meta.url));

/** Each product gets a process of its own, whose peak counts Node and the operands too. */
export function reportMemory(): void {
  const rows = ['random', 'largest balanced limbs'].map((shape) => {
    const output = execFileSync(process.execPath, ['--import', 'tsx', SCRIPT, shape]);
    const [time, bytes] = JSON.parse(String(output)) as [number, number];
    const megabytes = Math.round(bytes / 1e6);
    const outcome = [`< ${MOST_MEGABYTES} MB`, verdict(megabytes < MOST_MEGABYTES)];
    return [shape, milliseconds(time), `${megabytes} MB`, ...outcome];
  });
  printTable('The largest product, 10^7 by 10^7 digits, in Node', [
    ['digits', 'first call', 'peak memory', 'target', ''],
    ...rows,
  ]);
}
