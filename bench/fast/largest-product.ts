/** Prints the milliseconds and the peak bytes of one product, of the shape named as its argument. */
import { multiplyText } from '../../src/engine/fast/whole.ts';
import { LIMITS } from '../../src/engine/problem/limits.ts';
import { SHAPES } from '../../tests/support/shaped-digits.ts';

const shape = SHAPES[process.argv[2]];
// Unequal, since a square needs less memory.
const [a, b] = [shape(LIMITS.operandDigits), shape(LIMITS.operandDigits - 1)];
const start = performance.now();
multiplyText(a, b);
console.log(JSON.stringify([performance.now() - start, process.resourceUsage().maxRSS * 1024]));
