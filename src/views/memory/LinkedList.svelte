<script lang="ts">
  import { numeral } from '../../engine/limbs/convert.ts';
  import { locale } from '../shell/locale.svelte.ts';
  import Cell from './Cell.svelte';
  import { isBroken } from './model/broken.ts';
  import type { Moment } from './model/moment.ts';
  import { roleAt, rowsAt } from './model/rows.ts';
  import type { Shape } from './model/shape.ts';
  import { cellSize, countInView, pageStart, range } from './model/window.ts';
  import { machine } from './overflow.svelte.ts';
  import { Pan } from './pan.svelte.ts';
  import Panner from './Panner.svelte';

  const LINK_REM = 2.1;
  const ENDS_REM = 6;

  const { moment, shape, room }: { moment: Moment; shape: Shape; room: number } = $props();
  const words = $derived(locale.words.memory);
  const row = $derived(rowsAt(moment, shape)[0]);
  const length = $derived(row.cells.length);
  const size = $derived(cellSize(shape.widest, 1));
  const inView = $derived(countInView(room - ENDS_REM, size.width + LINK_REM, shape.columns));
  const along = new Pan(() => moment);
  const start = $derived(along.start ?? pageStart(row.focus, inView, shape.columns));
  const places = $derived(range(start, Math.min(inView, length - start)));

  function pointersTo(place: number): string {
    const visited = moment.product?.at === place ? ['p'] : [];
    const names = place === length - 1 ? [...visited, 'tail'] : visited;
    return names.length > 0 ? `↑ ${names.join(', ')}` : '';
  }
</script>

{#snippet arrow()}
  <svg viewBox="0 0 34 12" aria-hidden="true">
    <circle cx="7" cy="6" r="2.5" />
    <path d="M7 5.25h20V2l7 4-7 4V6.75H7z" />
  </svg>
{/snippet}

<div
  class="list"
  role="group"
  aria-label={words.list}
  style:--cell-font="{size.font}rem"
  style:--value="{size.width}rem"
  style:--link="{LINK_REM}rem"
>
  <div class="head"><span>{start === 0 ? 'head' : '…'}</span>{@render arrow()}</div>
  {#each places as place, position (position)}
    {@const text = numeral(row.cells[place], moment.trace.base)}
    {@const role = roleAt(row, place)}
    <div class="node">
      <span class="note" aria-hidden="true">{place}</span>
      <Cell
        {text}
        {role}
        broken={isBroken(row, place, { cell: machine.cell })}
        label={words.node(place, text)}
      />
      <div class="link">{@render arrow()}</div>
      <span class="note current">{pointersTo(place)}</span>
    </div>
  {/each}
  <span class="end">{start + inView < length ? '…' : 'null'}</span>
</div>
<div class="panners">
  <span class="count">{words.nodes(length)}</span>
  <Panner
    label={words.along.cells}
    {start}
    size={inView}
    count={Math.max(length, length > inView ? start + inView : 0)}
    onmove={along.moveTo}
  />
</div>

<style>
  .list {
    display: flex;
    align-items: center;
    width: 100%;
    height: 4.5rem;
    color: var(--ink);
  }

  .head {
    display: grid;
    grid-template-columns: 2.1rem var(--link);
    align-items: center;
  }

  .head span,
  .end,
  .count {
    color: var(--muted);
    font-size: 0.8125rem;
  }

  .end {
    padding-left: 0.2rem;
  }

  .count {
    min-width: 4.5rem;
    line-height: 1.75rem;
  }

  .node {
    display: grid;
    grid-template: 1.1rem auto 1.1rem / var(--value) var(--link);
  }

  .note {
    grid-column: 1 / 3;
    width: var(--value);
    color: var(--muted);
    font-size: 0.75rem;
    text-align: center;
    white-space: nowrap;
  }

  .current {
    color: var(--result);
    font-weight: 650;
  }

  .link {
    position: relative;
    display: grid;
    align-items: center;
  }

  /* The node's second field, which holds the pointer. */
  .link::before {
    content: '';
    position: absolute;
    inset: 0 55% 0 0;
    border: 1px solid var(--edge);
    border-radius: 0 0.35rem 0.35rem 0;
  }

  .node > :global(.cell) {
    border-radius: 0.35rem 0 0 0.35rem;
  }

  .node > :global(.cell:not(.lit)) {
    border-color: var(--edge);
    border-right: 0;
  }

  svg {
    width: var(--link);
    fill: var(--muted);
  }
</style>
