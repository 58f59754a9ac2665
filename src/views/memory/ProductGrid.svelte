<script lang="ts">
  import { numeral } from '../../engine/limbs/convert.ts';
  import { times, type Whole } from '../../engine/limbs/whole.ts';
  import { locale } from '../shell/locale.svelte.ts';
  import { settings } from '../shell/settings.svelte.ts';
  import Cell from './Cell.svelte';
  import { isBroken } from './model/broken.ts';
  import { productsMade } from './model/grid.ts';
  import type { Moment } from './model/moment.ts';
  import { roleAt, rowsAt, type Row } from './model/rows.ts';
  import type { Shape } from './model/shape.ts';
  import { cellSize, countInView, pageStart, range } from './model/window.ts';
  import { machine } from './overflow.svelte.ts';
  import { Pan } from './pan.svelte.ts';
  import Panner from './Panner.svelte';

  const MOST_ROWS = 4;
  const GAP_REM = 0.35;
  const LONGEST_LINE = 10;

  const { moment, shape, room }: { moment: Moment; shape: Shape; room: number } = $props();
  const words = $derived(locale.words.memory);
  const [a, b, c] = $derived(rowsAt(moment, shape));
  const [lengthOfA, lengthOfB] = $derived(
    moment.trace.workings[0].operands.map((limbs) => limbs.length),
  );
  const made = $derived(productsMade(moment));

  // A diagonal drops one column a row, so the table leaves one free column for each of its rows.
  const wraps = $derived(shape.widest > LONGEST_LINE);
  const size = $derived(wraps ? { width: 5.6, font: 0.7 } : cellSize(shape.widest, shape.columns));
  const slots = $derived(Math.max(2, countInView(room - 2.5, size.width + GAP_REM, Infinity) - 1));
  const height = $derived(Math.min(lengthOfB, MOST_ROWS, Math.max(slots >> 1, slots - lengthOfA)));
  const width = $derived(Math.min(lengthOfA, slots - height));

  const diagonal = $derived(c.touches.find((touch) => touch.role === 'result')?.place);
  const focusJ = $derived(moment.product?.j ?? Math.min(b.focus, c.focus, lengthOfB - 1));
  const focusI = $derived(moment.product?.i ?? (made > 0 ? c.focus - focusJ : a.focus));
  const across = new Pan(() => moment);
  const down = new Pan(() => moment);
  const firstI = $derived(across.start ?? pageStart(focusI, width, lengthOfA));
  const firstJ = $derived(down.start ?? pageStart(made > 0 ? focusJ : b.focus, height, lengthOfB));

  const written = (value: Whole): string => numeral(value, moment.trace.base);
</script>

{#snippet limb(row: Row, place: number, column: number, line: number, side: string)}
  {@const text = place < row.cells.length ? written(row.cells[place]) : undefined}
  <div class="limb {side}" style:grid-area="{line} / {column}" data-name="{row.name}[{place}]">
    <Cell
      {text}
      role={roleAt(row, place)}
      broken={isBroken(row, place, machine)}
      label="{row.name}[{place}] = {text}"
    />
  </div>
{/snippet}

<div
  class="grid"
  class:mirrored={settings.highestFirst}
  role="group"
  aria-label={words.grid}
  style:grid-template-columns="repeat({height + width + 1}, minmax(0, {Math.max(
    3.9,
    size.width + GAP_REM,
  )}rem))"
  style:--cell-font="{Math.min(1, size.font)}rem"
  style:--cell-wrap="anywhere"
>
  <svg
    viewBox="0 0 {height + width} {height + 1}"
    preserveAspectRatio="none"
    style:grid-area="2 / 1 / span {height + 1} / span {height + width}"
    aria-hidden="true"
  >
    {#each range(0, height + width - 1) as slot (slot)}
      {@const top = Math.max(0, slot - width + 1)}
      <line
        class:current={firstI + firstJ + slot === diagonal}
        x1={slot + height - top + 0.5}
        y1={top + 0.5}
        x2={slot + 0.5}
        y2={height + 0.5}
      />
    {/each}
  </svg>
  {#each range(0, width) as x (x)}
    {@render limb(a, firstI + x, height + x + 1, 1, 'above')}
  {/each}
  {#each range(0, height) as y (y)}
    {@const j = firstJ + y}
    {@render limb(b, j, height + width + 1, y + 2, 'beside')}
    {#each range(0, width) as x (x)}
      {@const i = firstI + x}
      {@const text =
        j * lengthOfA + i < made
          ? written(times(Number(a.cells[i]), Number(b.cells[j])))
          : undefined}
      {@const isNew = moment.event?.kind === 'product' && j * lengthOfA + i === made - 1}
      <div
        class="product"
        class:feeds={i + j === diagonal && text && !isNew}
        style:grid-area="{y + 2} / {height + x + 1}"
      >
        <Cell {text} role={isNew ? 'result' : undefined} label="a[{i}] × b[{j}] = {text}" />
      </div>
    {/each}
  {/each}
  {#each range(0, height + width) as slot (slot)}
    {#if firstI + firstJ + slot < c.cells.length}
      {@render limb(c, firstI + firstJ + slot, slot + 1, height + 2, 'below')}
    {/if}
  {/each}
</div>
<div class="panners">
  <Panner
    label={words.along.cells}
    caption="i"
    start={firstI}
    size={width}
    count={lengthOfA}
    reversed={settings.highestFirst}
    onmove={across.moveTo}
  />
  <Panner
    label={words.along.rows}
    caption="j"
    start={firstJ}
    size={height}
    count={lengthOfB}
    onmove={down.moveTo}
  />
</div>

<style>
  .grid {
    --cell-height: 1.75rem;
    display: grid;
    width: 100%;
    grid-auto-rows: 2.375rem;
    align-items: center;
    justify-content: center;
    padding-block: 0.75rem;
    padding-inline-end: 2.5rem;
  }

  .mirrored {
    direction: rtl;
  }

  .mirrored svg {
    scale: -1 1;
  }

  svg {
    width: 100%;
    height: 100%;
    min-height: 0;
  }

  line {
    stroke: var(--edge);
    vector-effect: non-scaling-stroke;
  }

  .current {
    stroke: var(--result);
    stroke-width: 3;
  }

  .limb,
  .product {
    position: relative;
    margin: 0 0.3rem;
    background: var(--panel);
  }

  .feeds :global(.cell) {
    border-color: var(--result);
    background: var(--result-wash);
  }

  .above :global(.cell:not(.lit)),
  .beside :global(.cell:not(.lit, .empty)) {
    border-color: transparent;
    background: var(--page);
  }

  .limb::after {
    content: attr(data-name) / '';
    position: absolute;
    inset: auto -1rem 100%;
    color: var(--muted);
    font-size: 0.75rem;
    text-align: center;
    direction: ltr;
  }

  .below::after {
    inset: 100% -1rem auto;
  }

  .beside::after {
    inset: 0.35rem auto auto calc(100% + 0.25rem);
  }

  .mirrored .beside::after {
    inset: 0.35rem calc(100% + 0.25rem) auto auto;
  }
</style>
