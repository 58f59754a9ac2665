import { formatProblem } from '../../engine/problem/format.ts';
import { COLOURS } from '../../paper/export/figures.ts';
import { frameAsLatex } from '../../paper/export/latex.ts';
import { frameAsSvg } from '../../paper/export/svg.ts';
import type { Sheet } from '../../paper/sheet.ts';
import { frameAsText } from '../../paper/text.ts';
import { copyText, saveFile } from '../ui/files.ts';
import { pngSize } from './limits.ts';

export const FORMATS = ['png', 'svg', 'text', 'latex'] as const;
export type Format = (typeof FORMATS)[number];

const SVG_TYPE = 'image/svg+xml';
const WRITTEN = {
  svg: { write: frameAsSvg, type: SVG_TYPE, ending: 'svg' },
  text: { write: frameAsText, type: 'text/plain;charset=utf-8', ending: 'txt' },
  latex: { write: frameAsLatex, type: 'application/x-tex', ending: 'tex' },
};
const LONGEST_NAME = 40;

export function svgAddress(sheet: Sheet, step: number): string {
  return `data:${SVG_TYPE},${encodeURIComponent(frameAsSvg(sheet, sheet.frame(step)))}`;
}

async function pngOf(sheet: Sheet, step: number): Promise<Blob> {
  const image = new Image();
  image.src = svgAddress(sheet, step);
  await image.decode();
  const canvas = Object.assign(document.createElement('canvas'), pngSize(sheet.grid));
  const context = canvas.getContext('2d');
  if (!context) throw new Error('There is no canvas.');
  // The picture's size is rounded, which would leave a clear hairline along an edge.
  context.fillStyle = COLOURS.paper;
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.drawImage(image, 0, 0, canvas.width, canvas.height);
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!blob) throw new Error('The canvas gave no picture.');
  return blob;
}

/** Such as `835x49-step-5`, with nothing in it that a file system or a shell would mind. */
function fileName({ page }: Sheet, step: number): string {
  const problem = formatProblem(page.trace.problem, { decimalMark: '_', times: 'x', divide: 'div' })
    .slice(0, LONGEST_NAME)
    .replaceAll('−', '-')
    .replaceAll('!', 'f')
    .replace(/[^\w+-]/g, '')
    .replace(/^-/, 'minus');
  return `${problem}-step-${step}`;
}

/** Resolves to false if the browser could not make the file. */
export async function download(format: Format, sheet: Sheet, step: number): Promise<boolean> {
  const name = fileName(sheet, step);
  if (format === 'png') {
    const blob = await pngOf(sheet, step).catch(() => undefined);
    if (blob) saveFile(`${name}.png`, blob);
    return blob !== undefined;
  }
  const { write, type, ending } = WRITTEN[format];
  saveFile(`${name}.${ending}`, new Blob([write(sheet, sheet.frame(step))], { type }));
  return true;
}

async function copyItem(data: Record<string, Blob | Promise<Blob>>): Promise<boolean> {
  try {
    await navigator.clipboard.write([new ClipboardItem(data)]);
    return true;
  } catch {
    return false;
  }
}

/** Resolves to false if the browser refuses. */
export async function copy(format: Format, sheet: Sheet, step: number): Promise<boolean> {
  // Safari allows a write only during the click, so it is given the picture as a promise.
  if (format === 'png') return copyItem({ 'image/png': pngOf(sheet, step) });
  const text = WRITTEN[format].write(sheet, sheet.frame(step));
  if (format !== 'svg') return copyText(text);
  // A drawing program pastes the picture, and an editor its source.
  const both = [SVG_TYPE, 'text/plain'].map((type) => [type, new Blob([text], { type })]);
  return (await copyItem(Object.fromEntries(both))) || copyText(text);
}
