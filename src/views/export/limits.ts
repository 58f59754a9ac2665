import type { Trace } from '../../engine/trace/trace.ts';
import type { Catalogue } from '../../language/catalogue.ts';
import { SIDE_MARGIN } from '../../paper/export/figures.ts';
import type { Grid } from '../../paper/grid.ts';
import { sheetAt } from '../../paper/sheet.ts';
import type { Style } from '../../paper/styles.ts';

export const MOST_SLIDES = 200;
/** Past this size, in digit heights, a slide's digits would be under 4 mm tall. */
const LARGEST_SLIDE = { width: 64, height: 34 };
/** Writing out a larger sheet would hold the page up for seconds. */
const MOST_CELLS = 50_000;
/** Every browser can make a canvas this large. */
const CANVAS = { side: 8192, area: 4096 ** 2 };
const PIXELS_PER_DIGIT = { best: 96, least: 16 };

export function canExport({ whole: { top, bottom, left, right } }: Grid): boolean {
  return (bottom - top + 1) * (right - left + 1) <= MOST_CELLS;
}

/** A PNG's size in pixels, or nothing if its digits would be too small to read. */
export function pngSize(grid: Grid): { width: number; height: number } | undefined {
  const [width, height] = [grid.width + 2 * SIDE_MARGIN, grid.height];
  const scale = Math.min(
    PIXELS_PER_DIGIT.best,
    CANVAS.side / Math.max(width, height),
    Math.sqrt(CANVAS.area / (width * height)),
  );
  if (scale < PIXELS_PER_DIGIT.least) return undefined;
  return { width: Math.floor(width * scale), height: Math.floor(height * scale) };
}

/** Why there can be no slides, if there cannot. */
export function objectionToSlides(
  trace: Trace,
  style: Style,
  words: Catalogue,
): string | undefined {
  const { exporting } = words.printing;
  if (trace.length > MOST_SLIDES) return exporting.tooManySteps(trace.length, MOST_SLIDES);
  const fits = trace.workings.every(({ first }) => {
    const { width, height } = sheetAt(trace, first, style, words).grid;
    return width <= LARGEST_SLIDE.width && height <= LARGEST_SLIDE.height;
  });
  return fits ? undefined : exporting.tooLargeForSlides;
}
