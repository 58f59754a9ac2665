/** SVG units to a digit height. Browsers hint text badly at a font size of 1. */
export const UNIT = 100;

export function units(length: number): number {
  return Math.round(length * UNIT * 10) / 10;
}
