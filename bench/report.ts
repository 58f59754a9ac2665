/** A heading row, then the figures. */
export type Table = readonly (readonly string[])[];

export function milliseconds(time: number): string {
  return `${Number(time.toPrecision(3))} ms`;
}

export function ratio(times: number): string {
  return `${times.toFixed(times < 10 ? 2 : 1)}×`;
}

export function verdict(met: boolean): string {
  return met ? 'met' : 'MISSED';
}

export function printTable(title: string, table: Table): void {
  const widths = table[0].map((_, column) => Math.max(...table.map((row) => row[column].length)));
  console.log(`\n${title}`);
  for (const [name, ...figures] of table) {
    const cells = figures.map((figure, i) => figure.padStart(widths[i + 1]));
    console.log(`  ${[name.padEnd(widths[0]), ...cells].join('  ')}`);
  }
}
