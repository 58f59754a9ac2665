import { WIDTH } from './settings.js';
import { trim } from './limbs.js';

// @piece toLimbs
export function toLimbs(text) {
  const a = [];
  for (let end = text.length; end > 0; end -= WIDTH) {
    const start = Math.max(0, end - WIDTH);
    a.push(BigInt(text.slice(start, end))); // @cut
  }
  return trim(a);
}

// @piece toText
export function toText(c) {
  let text = String(c.at(-1)); // @print-top
  for (let i = c.length - 2; i >= 0; i--) {
    text += String(c[i]).padStart(WIDTH, '0'); // @print
  }
  return text;
}
