import { nearestStep } from '../engine/trace/nearest-step.ts';
import { traceProblem } from '../engine/trace/trace.ts';
import { frameAsLatex } from '../paper/export/latex.ts';
import { frameAsSvg } from '../paper/export/svg.ts';
import type { Frame } from '../paper/marks.ts';
import { sheetAt, type Sheet } from '../paper/sheet.ts';
import type { StyleId } from '../paper/styles.ts';
import { frameAsText } from '../paper/text.ts';
import { CATALOGUES, speaking } from './catalogues.ts';
import { checkChoice, settingsOf } from './options.ts';
import { checkStep, sourceOf, type Trace } from './trace.ts';

const WRITERS = { text: frameAsText, svg: frameAsSvg, latex: frameAsLatex } satisfies Record<
  string,
  (sheet: Sheet, frame: Frame) => string
>;

export interface PaperOptions {
  readonly format?: keyof typeof WRITERS;
  /** The last step by default. */
  readonly step?: number;
  /** The trace's own style by default. */
  readonly style?: StyleId;
}

/** Writes out the paper at one step. */
export function renderPaper(
  trace: Trace,
  { format = 'text', step = trace.length, style }: PaperOptions = {},
): string {
  const { full, options, settings } = sourceOf(trace);
  return speaking(settings.lang, () => {
    checkChoice('format', format, Object.keys(WRITERS));
    checkStep(trace, step);
    // Another country may take other steps, so its paper needs its own trace.
    const wanted = settingsOf({ ...options, style: style ?? options.style });
    const shown = wanted.habits === settings.habits ? full : traceProblem(full.problem, wanted);
    const shownStep = nearestStep(full, step, shown);
    const sheet = sheetAt(shown, shownStep, wanted.style, CATALOGUES[settings.lang]);
    return WRITERS[format](sheet, sheet.frame(shownStep));
  });
}
