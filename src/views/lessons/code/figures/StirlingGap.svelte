<!-- A number line, zoomed in until it shows on which side of a whole number each value lies. -->
<script lang="ts">
  import { scaleLinear } from 'd3-scale';
  import { isArithmetic } from '../../../../engine/problem/problem.ts';
  import type { FigureProps } from '../../figure.ts';
  import { gapAt } from './stirling-gap.ts';

  const { trace, style, label }: FigureProps = $props();

  const n = $derived(trace && !isArithmetic(trace.problem) ? trace.problem.n : 1);
  const { whole, stirling, exact } = $derived(gapAt(n));
  const reach = $derived(Math.max(Math.abs(stirling.offset), Math.abs(exact.offset)));
  const x = $derived(scaleLinear([-reach, reach], [12, 88]));
  const rows = $derived([
    { id: 'exact', mark: '▼', ...exact },
    { id: 'stirling', mark: '▲', ...stirling },
  ]);
</script>

<figure>
  <figcaption>n = {n}</figcaption>
  <svg aria-hidden="true">
    <rect class="below" width="50%" y="24" height="64" />
    <rect class="above" x="50%" width="50%" y="24" height="64" />
    <line x2="100%" y1="56" y2="56" />
    <line x1="50%" x2="50%" y1="22" y2="90" />
    <text class="whole" x="50%" y="16">{whole}</text>
    {#each [whole, whole + 1n] as digits, side (side)}
      <text x="{25 + 50 * side}%" y="108">{label('digits')}</text>
      <text x="{25 + 50 * side}%" y="128">{digits}</text>
    {/each}
    {#each rows as { id, offset } (id)}
      <svg x="{x(offset)}%" y="56">
        <path class={id} d={id === 'exact' ? 'M0 0l-10-20h20z' : 'M0 0l-10 20h20z'} />
      </svg>
    {/each}
  </svg>
  <dl>
    {#each rows as { id, mark, text, digits } (id)}
      <dt class={id}><span aria-hidden="true">{mark}</span> {label(id)}</dt>
      <dd>
        {text.replace('.', style.decimalMark)}
        <span class:wrong={digits !== exact.digits}>
          → {label('digits')}
          {digits}
          {digits === exact.digits ? '✓' : '✗'}
        </span>
      </dd>
    {/each}
  </dl>
</figure>

<style>
  figure {
    display: grid;
    gap: clamp(0.2rem, 2cqh, 1rem);
    width: min(100%, 42rem);
    margin: auto;
    font-size: clamp(0.8rem, 2.4cqw, 1.15rem);
    font-variant-numeric: tabular-nums;
  }

  figcaption,
  dt,
  .whole {
    font-weight: 650;
  }

  svg {
    width: 100%;
    height: 132px;
    overflow: visible;
  }

  line {
    stroke: var(--ink);
    stroke-width: 1.5;
  }

  text {
    fill: var(--ink);
    text-anchor: middle;
  }

  .below {
    fill: var(--page);
  }

  .above {
    fill: var(--first-wash);
  }

  .exact {
    color: var(--result);
    fill: currentColor;
  }

  .stirling {
    color: var(--second);
    fill: currentColor;
  }

  dl,
  dd {
    margin: 0;
  }

  dd span {
    white-space: nowrap;
  }

  .wrong {
    color: var(--danger);
    font-weight: 650;
  }
</style>
