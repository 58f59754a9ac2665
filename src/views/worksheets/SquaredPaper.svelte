<!-- Workings one under another, in black on a piece of squared paper. -->
<script lang="ts">
  import { SQUARE } from '../../lessons/worksheets/squared-grid.ts';
  import type { Squared } from '../../lessons/worksheets/squared.ts';
  import { COLOURS, type Colour } from '../../paper/export/figures.ts';
  import { inUnits } from '../../paper/export/svg.ts';
  import Figures from '../export/Figures.svelte';

  interface Props {
    workings: readonly Squared[];
    columns: number;
    rows: number;
    /** The side of a square, in millimetres. */
    square: number;
    label: string;
  }

  const { workings, columns, rows, square, label }: Props = $props();

  const BLACK = Object.fromEntries(Object.keys(COLOURS).map((name) => [name, '#000'])) as Record<
    Colour,
    string
  >;
  const side = inUnits(SQUARE);
  const lines = $derived(
    [
      ...Array.from({ length: columns + 1 }, (_, index) => `M${index * side} 0v${rows * side}`),
      ...Array.from({ length: rows + 1 }, (_, index) => `M0 ${index * side}h${columns * side}`),
    ].join(''),
  );

  function corner(index: number): string {
    const above = workings.slice(0, index).reduce((sum, each) => sum + each.rows + 1, 0);
    const margin = workings.every((each) => each.columns + 2 <= columns) ? 1 : 0;
    return `translate(${margin * side} ${above * side})`;
  }
</script>

<svg
  role="img"
  aria-label={label}
  viewBox="0 0 {columns * side} {rows * side}"
  style:width="calc({columns * square} * var(--mm))"
  style:height="calc({rows * square} * var(--mm))"
>
  <path d={lines} fill="none" stroke="#aaa" stroke-width="3" />
  {#each workings as { figures }, index (index)}
    <g transform={corner(index)}><Figures {figures} colours={BLACK} /></g>
  {/each}
</svg>

<style>
  svg {
    display: block;
    overflow: visible;
  }
</style>
