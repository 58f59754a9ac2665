<script lang="ts">
  import type { Arrow } from '../../paper/emphasis.ts';
  import { units } from './units.ts';

  const { arrow }: { arrow: Arrow } = $props();

  const [from, ...rest] = $derived(arrow.points.map(({ x, y }) => `${units(x)} ${units(y)}`));
  const heading = $derived.by(() => {
    const [, early, late, tip] = arrow.points;
    const before = late === tip ? early : late;
    return (Math.atan2(tip.y - before.y, tip.x - before.x) * 180) / Math.PI;
  });
</script>

<g class={arrow.role}>
  <path class="shaft" d="M{from}C{rest.join(' ')}" pathLength="1" />
  <path class="head" d="M4 0L-18 -11V11z" transform="translate({rest[2]}) rotate({heading})" />
</g>

<style>
  .shaft {
    fill: none;
    stroke: var(--role);
    stroke-width: 4.5;
  }

  .head {
    fill: var(--role);
  }

  :global(.moving) .shaft {
    stroke-dasharray: 1;
    animation: draw var(--motion) ease-in-out;
  }

  :global(.moving) .head {
    animation: appear var(--motion) step-end;
  }

  @keyframes draw {
    from {
      stroke-dashoffset: 1;
    }
  }

  @keyframes appear {
    from {
      opacity: 0;
    }
  }
</style>
