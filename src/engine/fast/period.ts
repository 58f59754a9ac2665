/**
 * The least shift s ≥ 1 at which the last `width` digits also stand s places earlier, if any.
 * This is the Knuth–Morris–Pratt search run from the right: `lastIndexOf` can take quadratic time.
 */
export function shiftOfLastRepeat(digits: string, width: number): number | undefined {
  const last = digits.length - 1;
  const border = new Int32Array(width);
  let matched = 0;
  for (let back = 1; back <= last; back++) {
    const digit = digits.charCodeAt(last - back);
    while (matched > 0 && digit !== digits.charCodeAt(last - matched))
      matched = border[matched - 1];
    if (digit === digits.charCodeAt(last - matched)) matched++;
    if (matched === width) return back + 1 - width;
    if (back < width) border[back] = matched;
  }
  return undefined;
}
