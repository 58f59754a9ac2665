<script lang="ts">
  import { scaleLinear, scaleLog } from 'd3-scale';
  import { line, symbol, symbolCross, symbolDiamond, symbolSquare, symbolTriangle } from 'd3-shape';
  import { firstInfiniteFactorial, firstWrongFactorial } from '../../engine/machine/built-in.ts';
  import { CELL_TYPES } from '../../engine/machine/machine.ts';
  import { isArithmetic } from '../../engine/problem/problem.ts';
  import { factorialDigits } from '../../engine/stirling/digits.ts';
  import { superscript } from '../../language/place.ts';
  import { locale } from '../shell/locale.svelte.ts';
  import { digitsAfter, estimatedDigits, progressAt, samplesTo } from './model/growth.ts';
  import type { Moment } from './model/moment.ts';

  const HEIGHT = 168;
  const MARGIN = { top: 20, right: 22, bottom: 20, left: 36 };
  const SYMBOLS = [symbolSquare, symbolDiamond, symbolTriangle, symbolCross];
  /** Up to here the axes are linear, and end just past the limit of a double's exactness. */
  const SMALL_N = 30;
  const wrongFrom = CELL_TYPES.map((cell) => firstWrongFactorial(cell).n);
  const infiniteFrom = firstInfiniteFactorial();

  const { moment, room }: { moment: Moment; room: number } = $props();
  const words = $derived(locale.words.memory);
  const trace = $derived(moment.trace);
  const n = $derived(isArithmetic(trace.problem) ? 0 : trace.problem.n);
  const width = $derived(room * 16);

  const isSmall = $derived(n <= SMALL_N);
  const lastN = $derived(isSmall ? SMALL_N : Math.max(n, 200));
  const scale = $derived(isSmall ? scaleLinear<number> : scaleLog<number>);
  const lowest = $derived(isSmall ? 0 : 1);
  const mostDigits = $derived(estimatedDigits(lastN));
  const x = $derived(
    scale()
      .domain([lowest, lastN])
      .range([MARGIN.left, width - MARGIN.right])
      .clamp(true),
  );
  const y = $derived(
    scale()
      .domain([lowest, mostDigits])
      .range([HEIGHT - MARGIN.bottom, MARGIN.top])
      .clamp(true),
  );

  const samples = $derived(samplesTo(lastN));
  const digitsOf = $derived(digitsAfter(trace, n));
  const progress = $derived(progressAt(trace, n, moment.step, digitsOf));
  const factors = $derived(progress?.factors);
  const estimate = $derived(pathOf(samples, estimatedDigits));
  const soFar = $derived(
    factors ? pathOf([...samples.filter((k) => k < factors), factors], digitsOf) : '',
  );
  /** Until its count is known, digits(n!) is marked where the estimate puts it. */
  const marker = $derived.by(() => {
    if (progress) return [progress.factors, Number(progress.digits)];
    return trace.method === 'factorial-digits' && n > 1
      ? [n, moment.step > 0 ? estimatedDigits(n) : 0]
      : [0, 0];
  });

  const limits = $derived(
    [
      ...CELL_TYPES.map((cell, index) => ({
        from: wrongFrom[index],
        label: words.wrongFrom(words.cellTypes[cell], wrongFrom[index]),
      })),
      { from: infiniteFrom, label: words.infiniteFrom(infiniteFrom) },
    ].map((limit, index) => ({
      ...limit,
      digits: Number(factorialDigits(limit.from)),
      mark: symbol(SYMBOLS[index], 36)(),
    })),
  );

  function pathOf(points: readonly number[], digits: (k: number) => number | bigint): string {
    return (
      line<number>(
        (k) => x(k),
        (k) => y(Number(digits(k))),
      )(points) ?? ''
    );
  }

  function ticksTo(last: number): number[] {
    if (isSmall) return scaleLinear([0, last], [0, 1]).ticks(4);
    const powers = scaleLinear([0, Math.log10(last)], [0, 1]).ticks(4);
    return powers.filter(Number.isInteger).map((power) => 10 ** power);
  }

  function tickText(value: number): string {
    return value < 10_000
      ? String(value)
      : `10${superscript(String(Math.round(Math.log10(value))))}`;
  }
</script>

<svg class="plot" viewBox="0 0 {width} {HEIGHT}" role="img" aria-label={words.chart}>
  {#each ticksTo(mostDigits) as tick (tick)}
    <line class="rule" x1={MARGIN.left} x2={x(lastN)} y1={y(tick)} y2={y(tick)} />
    <text x={MARGIN.left - 6} y={y(tick) + 4} text-anchor="end">{tickText(tick)}</text>
  {/each}
  {#each ticksTo(lastN) as tick (tick)}
    <text x={x(tick)} y={HEIGHT - 4} text-anchor="middle">{tickText(tick)}</text>
  {/each}
  <text x="0" y="10">{words.digitsAxis}</text>
  <text x={width} y={y(0) + 4} text-anchor="end">n</text>
  <path class="exact" d={soFar} />
  <path class="estimate" d={estimate} />
  {#each limits.filter(({ from }) => from <= lastN) as { from, digits, mark } (from)}
    <path class="guide" d="M{MARGIN.left} {y(digits)}H{x(from)}V{y(0)}" />
    <path class="limit" d={mark} transform="translate({x(from)} {y(digits)})" />
  {/each}
  <circle cx={x(marker[0])} cy={y(marker[1])} r="5" />
</svg>
<p>{progress ? words.hasDigits(progress.name, progress.digits) : ''}</p>
<ul>
  <li>
    <svg viewBox="-8 -6 16 12" aria-hidden="true">
      <path class="exact" d="M-8 0H8" />
    </svg>{words.exact}
  </li>
  <li>
    <svg viewBox="-8 -6 16 12" aria-hidden="true">
      <path class="estimate" d="M-8 0H8" />
    </svg>{words.stirling}
  </li>
  {#each limits as { from, label, mark } (from)}
    <li>
      <svg viewBox="-8 -6 16 12" aria-hidden="true"><path class="limit" d={mark} /></svg>{label}
    </li>
  {/each}
</ul>

<style>
  .plot {
    flex: none;
    width: 100%;
  }

  text {
    fill: var(--muted);
    font-size: 12px;
  }

  path {
    fill: none;
  }

  .rule {
    stroke: var(--line);
  }

  .estimate {
    stroke: var(--ink);
    stroke-dasharray: 4 3;
    stroke-width: 1.25;
  }

  .exact {
    stroke: var(--result);
    stroke-linejoin: round;
    stroke-opacity: 0.55;
    stroke-width: 5;
  }

  .guide {
    stroke: var(--danger);
    stroke-dasharray: 1 3;
  }

  .limit {
    fill: var(--danger);
  }

  circle {
    fill: var(--result);
    stroke: var(--panel);
    stroke-width: 1.5;
  }

  p {
    width: 100%;
    min-height: 1.35em;
    margin: 0;
    color: var(--result);
    font-size: calc(0.875rem * var(--legend-scale, 1));
    font-weight: 650;
  }

  ul {
    display: flex;
    flex-wrap: wrap;
    gap: 0 0.75rem;
    margin: 0;
    padding: 0;
    color: var(--muted);
    font-size: calc(0.75rem * var(--legend-scale, 1));
    list-style: none;
  }

  li svg {
    width: 1rem;
    margin-right: 0.25rem;
    vertical-align: -0.1rem;
  }
</style>
