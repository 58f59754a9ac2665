// The part of a large sheet that is in view, with the rows that stay pinned at its top.

import type { Box } from '../../paper/grid.ts';
import type { Frame, Mark } from '../../paper/marks.ts';
import type { Sheet } from '../../paper/sheet.ts';
import type { Camera, Size } from './camera.ts';

/** Rows are pinned once they would have scrolled away, unless they would hide the work. */
export function pinnedRowsOf({ layout, grid }: Sheet, camera: Camera, view: Size): number {
  const rows = layout.pinnedRows ?? 0;
  return camera.y < -1 && grid.topOf(rows) * camera.k < view.height * 0.4 ? rows : 0;
}

export function frameInView(sheet: Sheet, step: number, seen: Box, pinned: number): Frame {
  const window = sheet.grid.windowOf(seen);
  const body = sheet.frame(step, window);
  const head =
    pinned > 0 ? sheet.frame(step, { ...window, top: 0, bottom: pinned - 1 }) : undefined;
  // The footer would be far out of sight, so the view shows it as a caption instead.
  const marks = [...(head?.marks ?? []), ...body.marks].filter(
    (mark) => sheet.grid.kindOf(mark.row) !== 'note',
  );
  if (!head) return { ...body, marks };
  return {
    step,
    window: { ...window, top: 0 },
    marks: [...new Map(marks.map((mark) => [mark.id, mark])).values()],
    sources: [...head.sources, ...body.sources],
  };
}

export function withRows(frame: Frame, top: number, bottom: number): Frame {
  const reaches = (mark: Mark): boolean =>
    ('lastRow' in mark ? mark.lastRow : mark.row) >= top && mark.row <= bottom;
  return { ...frame, marks: frame.marks.filter(reaches) };
}
