<!-- Time against digits, both on logarithmic scales. -->
<script lang="ts">
  import { scaleLog } from 'd3-scale';
  import { line } from 'd3-shape';
  import { superscript } from '../../../../language/place.ts';
  import { locale } from '../../../shell/locale.svelte.ts';
  import type { FigureProps } from '../../figure.ts';
  import { LOOKS } from './looks.ts';
  import { RUNNERS, SIZES, type Timing } from './race.ts';

  const MARGIN = { top: 30, right: 14, bottom: 38, left: 50 };
  const USUAL_MS = [0.01, 1000];

  const { timings, label }: { timings: readonly Timing[]; label: FigureProps['label'] } = $props();
  let width = $state(0);
  let height = $state(0);

  const points = $derived(
    timings.flatMap(({ outcome, ...rest }) =>
      typeof outcome === 'number' ? { ...rest, ms: outcome } : [],
    ),
  );
  const times = $derived([...USUAL_MS, ...points.map(({ ms }) => ms)]);
  const x = $derived(
    scaleLog([SIZES[0], SIZES[SIZES.length - 1]], [MARGIN.left, width - MARGIN.right]),
  );
  const y = $derived(
    scaleLog([Math.min(...times), Math.max(...times)], [height - MARGIN.bottom, MARGIN.top]).nice(),
  );

  const powerOf = (value: number): number => Math.round(Math.log10(value));
  const decades = (ticks: number[]): number[] =>
    ticks.filter((tick) => Math.abs(Math.log10(tick) - powerOf(tick)) < 1e-9);
</script>

<div bind:clientWidth={width} bind:clientHeight={height}>
  {#if width > 0}
    <svg {width} {height} role="img" aria-label={label('chart')}>
      {#each decades(y.ticks()) as ms (ms)}
        <line x1={MARGIN.left} x2={width - MARGIN.right} y1={y(ms)} y2={y(ms)} />
        <text x={MARGIN.left - 8} y={y(ms) + 4} text-anchor="end">
          {ms.toLocaleString(locale.lang, { useGrouping: false })}
        </text>
      {/each}
      {#each decades(SIZES) as digits (digits)}
        <line x1={x(digits)} x2={x(digits)} y1={MARGIN.top} y2={height - MARGIN.bottom} />
        <text x={x(digits)} y={height - 20} text-anchor="middle">
          10{superscript(String(powerOf(digits)))}
        </text>
      {/each}
      <text y="12">{label('time')}</text>
      <text x={width} y={height - 4} text-anchor="end">{label('digits')}</text>
      {#each RUNNERS as kind (kind)}
        {@const own = points
          .filter((point) => point.kind === kind)
          .map(({ digits, ms }): [number, number] => [x(digits), y(ms)])}
        <g style:color={LOOKS[kind].colour}>
          <path class="curve" d={line()(own)} />
          {#each own as [left, top] (left)}
            <path d={LOOKS[kind].mark} transform="translate({left} {top})" />
          {/each}
        </g>
      {/each}
    </svg>
  {/if}
</div>

<style>
  div {
    position: relative;
    min-height: 12rem;
  }

  svg {
    position: absolute;
  }

  line {
    stroke: var(--line);
  }

  text {
    fill: var(--muted);
    font-size: 13px;
  }

  path {
    fill: currentColor;
  }

  .curve {
    fill: none;
    stroke: currentColor;
    stroke-width: 2;
  }
</style>
