<!-- Every possible remainder on a ring, with an arrow for each decimal place so far. -->
<script lang="ts">
  import { locale } from '../../shell/locale.svelte.ts';
  import type { FigureProps } from '../figure.ts';
  import { walkAt, type Hop } from './remainders.ts';

  const { trace, step }: FigureProps = $props();
  const id = $props.id();

  type Point = [number, number];
  const [RING, NODE, BEND] = [100, 19, 30];

  const words = $derived(locale.words.course);
  const { divisor, remainders, hops } = $derived(
    trace ? walkAt(trace, step) : { divisor: 0, remainders: [], hops: [] },
  );
  // Remainders stand in the order that they will be met, so that no arrows cross.
  const order = $derived.by(() => {
    const all = Array.from({ length: divisor }, (_, remainder) => remainder);
    const met = trace ? [...new Set(walkAt(trace, trace.length).remainders)] : [];
    const others = all.filter((remainder) => !met.includes(remainder));
    const gap = Math.floor(others.length / Math.max(1, met.length));
    return [...met.flatMap((remainder) => [remainder, ...others.splice(0, gap)]), ...others];
  });

  function centreOf(remainder: number): Point {
    const angle = (2 * Math.PI * order.indexOf(remainder)) / divisor;
    return [RING * Math.sin(angle), -RING * Math.cos(angle)];
  }

  function towards([x, y]: Point, [toX, toY]: Point, distance: number): Point {
    const share = distance / Math.hypot(toX - x, toY - y);
    return [x + (toX - x) * share, y + (toY - y) * share];
  }

  function arrowOf({ from, to }: Hop): { path: string; label: Point } {
    const [start, end] = [centreOf(from), centreOf(to)];
    const [dx, dy] = [end[0] - start[0], end[1] - start[1]];
    if (from === to) {
      const [x, y] = start;
      const [one, other]: Point[] = [
        [x * 0.1 + y * 0.6, y * 0.1 - x * 0.6],
        [x * 0.1 - y * 0.6, y * 0.1 + x * 0.6],
      ];
      const path = `M${towards(start, one, NODE)}C${one} ${other} ${towards(start, other, NODE + 3)}`;
      return { path, label: [x * 0.12, y * 0.12] };
    }
    const length = Math.hypot(dx, dy);
    const aside = (by: number): Point => [
      start[0] + dx / 2 - (dy / length) * by,
      start[1] + dy / 2 + (dx / length) * by,
    ];
    const bend = aside((BEND * length) / RING / 2);
    const path = `M${towards(start, bend, NODE)}Q${bend} ${towards(end, bend, NODE + 3)}`;
    return { path, label: aside((BEND * length) / RING / 4 + 17) };
  }
</script>

<svg
  viewBox="-135 -152 270 276"
  role="img"
  aria-label="{words.remainders}: {remainders.join(', ')}"
>
  <marker
    id="{id}-head"
    viewBox="0 0 10 10"
    refX="8"
    refY="5"
    markerWidth="4.5"
    markerHeight="4.5"
    orient="auto"
  >
    <path d="M0 0 10 5 0 10z" />
  </marker>
  <text class="title" y="-138">{words.remainders}</text>
  {#each hops as hop (hop.from)}
    {@const { path, label } = arrowOf(hop)}
    <path class="arrow" d={path} marker-end="url(#{id}-head)" />
    <text class="digit" x={label[0]} y={label[1]}>{hop.digit}</text>
  {/each}
  {#each order as remainder (remainder)}
    <g
      class:met={remainders.includes(remainder)}
      class:latest={remainder === remainders.at(-1)}
      transform="translate({centreOf(remainder)})"
    >
      <circle r={NODE} />
      <text>{remainder}</text>
    </g>
  {/each}
</svg>

<style>
  svg {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    max-height: 24rem;
    margin: auto;
  }

  text {
    fill: var(--faint);
    font-size: 20px;
    font-weight: 700;
    text-anchor: middle;
    dominant-baseline: central;
  }

  .title {
    fill: var(--muted);
    font-size: 16px;
    font-weight: 600;
  }

  circle {
    fill: var(--panel);
    stroke: var(--line);
    stroke-width: 2;
    transition: fill var(--motion);
  }

  .met circle {
    stroke: var(--first);
  }

  .met text {
    fill: var(--first);
  }

  .latest circle {
    fill: var(--first);
  }

  .latest text {
    fill: var(--panel);
  }

  .arrow {
    fill: none;
    stroke: var(--result);
    stroke-width: 2.5;
  }

  marker,
  .digit {
    fill: var(--result);
  }
</style>
