<script lang="ts">
  import { locale } from '../shell/locale.svelte.ts';
  import { settings } from '../shell/settings.svelte.ts';
  import ArrayRow from './ArrayRow.svelte';
  import type { Moment } from './model/moment.ts';
  import { rowsAt, staysInLine, type Row } from './model/rows.ts';
  import type { Shape } from './model/shape.ts';
  import { cellSize, countInView, pageStart, range } from './model/window.ts';
  import { machine } from './overflow.svelte.ts';
  import { Pan } from './pan.svelte.ts';
  import Panner from './Panner.svelte';

  const MOST_EXTRA_ROWS = 3;
  const WIDEST_CELL_REM = 4;

  const { moment, shape, room }: { moment: Moment; shape: Shape; room: number } = $props();
  const words = $derived(locale.words.memory);
  const rows = $derived(rowsAt(moment, shape));
  const columns = $derived(Math.max(shape.columns, machine.cells ?? 0));
  const reversed = $derived(settings.highestFirst ?? false);

  const longestName = $derived(Math.max(...rows.map((row) => row.name.length)));
  const nameWidth = $derived(longestName > 1 ? longestName * 0.45 + 0.4 : 1.5);
  const pointerWidth = $derived(
    String(columns).length * 0.55 + (reversed && machine.cells ? 5 : 3.6),
  );
  const size = $derived(cellSize(shape.widest, columns));
  const roomForCells = $derived(room - nameWidth - pointerWidth);
  const inView = $derived(countInView(roomForCells, size.width, columns));
  const cellWidth = $derived(
    Math.max(size.width, Math.min(WIDEST_CELL_REM, roomForCells / inView)),
  );

  const sharesIndices = $derived(inView >= shape.columns || staysInLine(moment.trace));
  const along = new Pan(() => moment);
  const down = new Pan(() => moment);
  const lead = $derived(rows.findLast((row) => row.touches.length > 0) ?? rows[rows.length - 1]);

  const extrasInView = $derived(sharesIndices ? MOST_EXTRA_ROWS : MOST_EXTRA_ROWS - 1);
  const firstExtra = $derived.by(() => {
    const { event, state } = moment;
    const active = event?.kind === 'cut' ? event.operand - 2 : state.rows.length - 1;
    return down.start ?? Math.max(0, active + 1 - extrasInView);
  });
  const shown = $derived(
    rows.filter(
      ({ source }) =>
        typeof source !== 'number' || (source >= firstExtra && source < firstExtra + extrasInView),
    ),
  );

  function startOf(row: Row): number {
    const start = along.start ?? pageStart(row.focus, inView, shape.columns);
    return Math.min(start, columns - inView);
  }

  function placesOf(row: Row): number[] {
    const places = range(startOf(row), inView);
    return reversed ? places.reverse() : places;
  }
</script>

<div
  class="arrays"
  style:--columns="{nameWidth}rem repeat({inView}, {cellWidth}rem) 1fr"
  style:--cell-font="{size.font}rem"
  style:--cell-height={shown.length > 4 || !sharesIndices ? '1.625rem' : '2.125rem'}
  style:--name-font={longestName > 1 ? '0.8125rem' : '1rem'}
>
  {#each shown as row, position (position)}
    <ArrayRow
      {row}
      base={moment.trace.base}
      places={placesOf(row)}
      farEnd={reversed ? machine.cells : undefined}
      showsIndices={position === 0 || !sharesIndices}
    />
  {/each}
</div>
<div class="panners">
  <Panner
    label={words.along.cells}
    start={startOf(lead)}
    size={inView}
    count={columns}
    {reversed}
    onmove={along.moveTo}
  />
  <Panner
    label={words.along.rows}
    caption="rows"
    start={firstExtra}
    size={extrasInView}
    count={shape.extraRows}
    onmove={down.moveTo}
  />
</div>

<style>
  .arrays {
    display: grid;
    width: 100%;
    gap: 0.25rem;
  }
</style>
