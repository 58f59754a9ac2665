/** A width in pixels as rem. Before anything is measured, it is the panel's usual width. */
export function inRem(pixels: number): number {
  const rem = parseFloat(getComputedStyle(document.documentElement).fontSize) || 16;
  return pixels > 0 ? pixels / rem : 30;
}
