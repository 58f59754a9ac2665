<script lang="ts">
  import { numeral } from '../../engine/limbs/convert.ts';
  import { locale } from '../shell/locale.svelte.ts';
  import Cell from './Cell.svelte';
  import { isBroken } from './model/broken.ts';
  import { roleAt, type Row } from './model/rows.ts';
  import { machine } from './overflow.svelte.ts';

  interface Props {
    row: Row;
    base: number;
    /** The places in view, from left to right. */
    places: readonly number[];
    /** The length of a fixed array that is filled from its far end. */
    farEnd: number | undefined;
    showsIndices: boolean;
  }

  const { row, base, places, farEnd, showsIndices }: Props = $props();
  const pointer = $derived(row.touches.find((touch) => touch.index));

  function indexOf(place: number): number {
    return farEnd === undefined ? place : farEnd - 1 - place;
  }

  function expression(index: string): string {
    return farEnd === undefined ? index : `${farEnd - 1} − ${index.replace('+', '−')}`;
  }
</script>

<div
  class="row"
  class:indexed={showsIndices}
  role="group"
  aria-label={locale.words.memory.array(row.name)}
>
  <span class="name" aria-hidden="true">{row.name}</span>
  {#each places as place, position (position)}
    {@const outside = place >= (machine.cells ?? Infinity)}
    <div class="place" class:outside data-index={indexOf(place)}>
      {#if place < row.cells.length}
        {@const text = numeral(row.cells[place], base)}
        <Cell
          {text}
          role={roleAt(row, place)}
          label="{row.name}[{indexOf(place)}] = {text}"
          broken={isBroken(row, place, machine)}
        />
      {:else if machine.cells && !outside}
        <Cell />
      {/if}
    </div>
  {/each}
  <span class={['pointer', pointer?.role]}>
    {#if pointer?.index}{expression(pointer.index)} = {indexOf(pointer.place)}{/if}
  </span>
</div>

<style>
  .row {
    display: grid;
    grid-template-columns: var(--columns);
    align-items: center;
    height: var(--cell-height);
  }

  .indexed {
    margin-top: 1rem;
  }

  .name {
    color: var(--muted);
    font-size: var(--name-font);
  }

  .place {
    position: relative;
    height: 100%;
    padding: 0 0.125rem;
  }

  .indexed .place::before {
    content: attr(data-index) / '';
    position: absolute;
    inset: auto 0 100%;
    color: var(--muted);
    font-size: 0.75rem;
    font-variant-numeric: tabular-nums;
    line-height: 1.1rem;
    text-align: center;
  }

  .indexed .outside::before {
    color: var(--danger);
    font-weight: 700;
  }

  .pointer {
    padding-left: 0.5rem;
    color: var(--role, var(--muted));
    font-size: 0.875rem;
    font-variant-numeric: tabular-nums;
    font-weight: 650;
    line-height: 1;
  }
</style>
