import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const FOLDER = join(dirname(fileURLToPath(import.meta.url)), '../cases');

/** The rows of a table in tests/cases (`input` or `input.tsv`), keyed by its column headings. */
export function readCases(name: string): Record<string, string>[] {
  const text = readFileSync(join(FOLDER, name.endsWith('.tsv') ? name : `${name}.tsv`), 'utf8');
  const lines = text.split(/\r?\n/).filter(Boolean);
  const [headings, ...rows] = lines.map((line) => line.split('\t'));
  return rows.map((cells) => Object.fromEntries(headings.map((key, i) => [key, cells[i] ?? ''])));
}
