import { expect, it } from 'vitest';
import { parseProblem } from '../../engine/problem/parse.ts';
import { traceProblem } from '../../engine/trace/trace.ts';
import { en } from '../../language/en/index.ts';
import { settingsOf, type Options } from '../../library/options.ts';
import { freshGlyphs } from '../../paper/marks.ts';
import { sheetAt } from '../../paper/sheet.ts';
import { mistakesInCell } from './wrong-cell.ts';

/** Types into the first cell where an event of this kind writes `wanted`. */
function slip(text: string, kind: string, wanted: string, typed: string, options: Options) {
  const settings = settingsOf(options);
  const trace = traceProblem(parseProblem(text, settings.style).problem, settings);
  for (let step = 1; step <= trace.length; step++) {
    const glyphs = freshGlyphs(sheetAt(trace, step, settings.style, en).frame(step));
    const glyph = glyphs.find((each) => each.text === wanted);
    if (glyph && trace.eventAt(step - 1).kind === kind)
      return mistakesInCell(trace, step, glyph, typed);
  }
  throw new Error(`No ${kind} writes ${wanted}.`);
}

it.each<[string, string, string, string, string[], Options?]>([
  ['478+356', 'column', '13', '12', ['carry-dropped']],
  ['478+356', 'column', '13', '2', ['carry-dropped']],
  ['478+356', 'column', '13', '13', []],
  ['478+356', 'column', '13', '3', []],
  ['478+356', 'column', '13', '17', []],
  ['478+356', 'carry', '4', '14', ['whole-column-sums']],
  ['478+356', 'carry', '4', '1', ['left-to-right']],
  ['478+356', 'carry', '1', '0', ['carry-dropped']],
  ['47+8', 'column', '5', '13', ['addend-reused']],
  ['999+1', 'unpack', '1', '', ['final-carry-lost']],
  ['0x5F+0x53', 'column', 'B', 'a', ['carry-dropped']],
  ['804-267', 'difference', '7', '3', ['smaller-from-larger']],
  ['804-267', 'borrow', '7', '8', ['borrow-no-decrement']],
  ['786-3', 'difference', '8', '5', ['stutter-subtract'], { style: 'de' }],
  ['47*6', 'product', '28', '24', ['product-carry-dropped']],
  ['47*6', 'product', '28', '48', ['carry-added-first']],
  ['835*49', 'product', '31', '16', ['column-by-column']],
  ['837*49', 'row', '0', '8', ['row-not-shifted']],
  ['835*49', 'product', '20', '27', [], { method: 'mul-deferred' }],
  ['4218/6', 'zero', '0', '3', ['inner-zero-omitted']],
  ['4325/6', 'zero', '0', '', ['final-zero-omitted']],
  ['852/3', 'estimate', '8', '1', ['digit-by-digit']],
  ['7546/23', 'correct', '8', '7', ['remainder-too-big']],
])('in %s, the %s %s typed as “%s” is %j', (text, kind, wanted, typed, expected, options = {}) => {
  expect(slip(text, kind, wanted, typed, options)).toEqual(expected);
});
