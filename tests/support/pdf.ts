/** The size in points of each page of a PDF that Chromium has printed. */
export function pdfPages(pdf: Buffer): { width: number; height: number }[] {
  const boxes = pdf.toString('latin1').matchAll(/\/MediaBox \[0 0 ([\d.]+) ([\d.]+)\]/g);
  return Array.from(boxes, ([, width, height]) => ({
    width: Number(width),
    height: Number(height),
  }));
}
