<!-- A product as a rectangle of unit squares, to scale. Cues: `whole` is uncut, `rows` is cut one way. -->
<script lang="ts">
  import { range, sum } from 'd3-array';
  import { locale } from '../../shell/locale.svelte.ts';
  import type { FigureProps } from '../figure.ts';
  import { areaAt, type Band } from './area.ts';

  const { trace, step, style, cue }: FigureProps = $props();

  const WIDTH = 340;
  const [LEFT, TOP, RIGHT] = [46, 36, 80];

  const area = $derived(trace ? areaAt(trace, step) : { columns: [], rows: [], pieces: [] });
  const lengthOf = (bands: readonly Band[]): number => sum(bands, ({ size }) => size);
  const uncut = (bands: readonly Band[]): Band[] => [{ place: 0, start: 0, size: lengthOf(bands) }];
  const columns = $derived(cue ? uncut(area.columns) : area.columns);
  const rows = $derived(cue === 'whole' ? uncut(area.rows) : area.rows);
  const across = $derived(lengthOf(columns));
  const unit = $derived(WIDTH / Math.max(1, across));
  const height = $derived(lengthOf(rows) * unit);
  const right = $derived(area.rows.length > 1 ? RIGHT : 4);
  const squares = $derived(
    range(1, across)
      .map((x) => `M${x * unit} 0v${height}`)
      .join('') +
      range(1, lengthOf(rows))
        .map((y) => `M0 ${y * unit}h${WIDTH}`)
        .join(''),
  );
  const made = $derived(area.pieces.filter(({ state }) => state !== 'waiting'));
  const summary = $derived(
    [
      `${across} ${style.times} ${lengthOf(rows)}`,
      ...made.map(
        ({ across: x, down: y }) => `${x.size} ${style.times} ${y.size} = ${x.size * y.size}`,
      ),
    ].join('; '),
  );

  const middle = ({ start, size }: Band): number => (start + size / 2) * unit;
  const boxOf = (x: Band, y: Band): Record<string, number> => ({
    x: x.start * unit,
    y: y.start * unit,
    width: x.size * unit,
    height: y.size * unit,
  });
</script>

<svg
  viewBox="{-LEFT} {-TOP} {LEFT + WIDTH + right} {TOP + height + 4}"
  role="img"
  aria-label="{locale.words.course.area}: {summary}"
>
  {#each area.pieces as piece, index (index)}
    <rect class="piece {piece.state}" {...boxOf(piece.across, piece.down)} />
  {/each}
  <path d={squares} />
  {#each rows as row (row.start)}
    {#each columns as column (column.start)}<rect class="cut" {...boxOf(column, row)} />{/each}
    <text class="second" x={-LEFT / 2} y={middle(row)}>{row.size}</text>
    {#if rows.length > 1 && made.filter(({ down }) => down.place === row.place).length === area.columns.length}
      <path class="bracket" d="M{WIDTH + 7} {row.start * unit + 4}h7v{row.size * unit - 8}h-7" />
      <text class="result" x={WIDTH + 9 + RIGHT / 2} y={middle(row)}>{across * row.size}</text>
    {/if}
  {/each}
  {#each columns as column (column.start)}
    <text class="first" x={middle(column)} y={-TOP / 2}>{column.size}</text>
  {/each}
  {#each made as { across: x, down: y, state }, index (index)}
    {#if state === 'current'}<rect class="ring" {...boxOf(x, y)} />{/if}
    <text class="value" x={middle(x)} y={middle(y)}>{x.size * y.size}</text>
  {/each}
</svg>

<style>
  svg {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
  }

  .piece {
    fill: var(--page);
    transition: fill var(--motion);
  }

  .done {
    fill: var(--result-wash);
  }

  .current {
    fill: color-mix(in srgb, var(--result) 32%, var(--panel));
  }

  path {
    stroke: var(--edge);
    stroke-opacity: 0.45;
    stroke-width: 0.6;
  }

  .bracket {
    fill: none;
    stroke: var(--result);
    stroke-opacity: 1;
    stroke-width: 2;
  }

  .cut,
  .ring {
    fill: none;
    stroke: var(--ink);
    stroke-width: 1.6;
  }

  .ring {
    stroke: var(--result);
    stroke-width: 4;
  }

  text {
    fill: var(--role, var(--ink));
    font-size: 22px;
    font-weight: 700;
    text-anchor: middle;
    dominant-baseline: central;
  }

  .value {
    paint-order: stroke;
    stroke: var(--panel);
    stroke-linejoin: round;
    stroke-width: 5;
  }

  /* The picture is drawn at half its size here. */
  @container (max-width: 40rem) {
    text {
      font-size: 31px;
      letter-spacing: -0.03em;
    }
  }
</style>
