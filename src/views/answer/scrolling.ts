/**
 * Browsers cap an element's height, Firefox at about 17 million pixels. A taller list scrolls
 * along a shorter track: true to scale near both ends, and squeezed between.
 */
export const TALLEST_TRACK = 4_000_000;
const TRUE_END = 20_000;
/** Wheels, keys and fingers move less than this at a time. A dragged scroll bar moves more. */
const LONGEST_STRIDE = 2000;

/** How far the track and the list can each be scrolled. */
export interface Ranges {
  readonly track: number;
  readonly list: number;
}

export interface Position {
  /** On the track. */
  readonly top: number;
  /** In the list. */
  readonly offset: number;
}

function rescaled(value: number, from: number, to: number): number {
  if (from === to || value <= TRUE_END) return value;
  if (value >= from - TRUE_END) return to - (from - value);
  return TRUE_END + ((value - TRUE_END) * (to - 2 * TRUE_END)) / (from - 2 * TRUE_END);
}

export function positionAt(wanted: number, { track, list }: Ranges): Position {
  const offset = Math.max(0, Math.min(list, wanted));
  return { top: Math.round(rescaled(offset, list, track)), offset };
}

/** A short move goes exactly as far in the list as on the track, so that no row is skipped. */
export function scrolledTo(top: number, before: Position, { track, list }: Ranges): Position {
  const stride = top - before.top;
  const squeezed = track < list && top > TRUE_END && top < track - TRUE_END;
  const short = squeezed && Math.abs(stride) < LONGEST_STRIDE;
  return { top, offset: short ? before.offset + stride : rescaled(top, track, list) };
}
