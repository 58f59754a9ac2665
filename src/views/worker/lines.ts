/** Millions of lines as one string, which crosses from a worker at the speed of a copy. */
export interface Lines {
  /** Every line ends in a line feed. */
  readonly text: string;
  /** Where each line begins, and last the length of the text. */
  readonly starts: Uint32Array<ArrayBuffer>;
}

export function packLines(lines: readonly string[]): Lines {
  const starts = new Uint32Array(lines.length + 1);
  lines.forEach((line, index) => (starts[index + 1] = starts[index] + line.length + 1));
  return { text: lines.length > 0 ? `${lines.join('\n')}\n` : '', starts };
}

export function lineCount({ starts }: Lines): number {
  return starts.length - 1;
}

export function lineAt({ text, starts }: Lines, index: number): string {
  return text.slice(starts[index], starts[index + 1] - 1);
}
