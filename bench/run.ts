/** `npm run bench` runs every suite; `npm run bench -- targets sizes` runs those named. */
import { inNodeAndChromium } from './fast/hosts.ts';
import { reportMemory } from './fast/memory.ts';
import { reportTraces } from './traces.ts';

const SUITES: Record<string, () => void | Promise<void>> = {
  targets: () => inNodeAndChromium('targets'),
  sizes: () => inNodeAndChromium('sizes'),
  kernels: () => inNodeAndChromium('kernels'),
  scaling: () => inNodeAndChromium('scaling'),
  memory: reportMemory,
  traces: reportTraces,
};

const known = Object.keys(SUITES);
const asked = process.argv.slice(2);
const unknown = asked.find((name) => !known.includes(name));
if (unknown !== undefined) {
  console.error(`There is no suite "${unknown}". The suites are: ${known.join(', ')}.`);
  process.exit(2);
}
for (const name of asked.length > 0 ? asked : known) await SUITES[name]();
