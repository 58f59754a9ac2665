<script lang="ts">
  import type { Grid } from '../../paper/grid.ts';
  import type { Glyph } from '../../paper/marks.ts';
  import { BASELINE, boxOf, letterGlyph, pathOf, pointOf, strikeOf } from '../../paper/shapes.ts';
  import { UNIT, units } from './units.ts';

  interface Props {
    glyph: Glyph;
    grid: Grid;
    step: number;
    lit: boolean;
  }

  const { glyph, grid, step, lit }: Props = $props();

  const lettering = $derived(letterGlyph(grid, glyph));
  const x = $derived(units(lettering.x));
  const y = $derived(units(lettering.y + lettering.size * BASELINE));
  const fresh = $derived(glyph.step === step && !glyph.slides);

  const start = $derived.by(() => {
    if (!fresh || !glyph.origin) return undefined;
    const origin = pointOf(grid, glyph.origin);
    // The digit that stays when a total splits was that total's right half.
    const split = glyph.cause !== undefined && origin.x === lettering.x ? 0.3 : 0;
    return `translate(${units(origin.x - lettering.x + split)}px, ${units(origin.y - lettering.y)}px)`;
  });
</script>

{#if glyph.look === 'pending'}
  {@const box = boxOf(lettering)}
  <rect
    class="pending"
    class:fresh
    x={units(box.x)}
    y={units(box.y)}
    width={units(box.width)}
    height={units(box.height)}
    rx="20"
  />
{/if}
<text
  class={[
    glyph.role,
    glyph.look,
    { lit, fresh, slides: glyph.slides, struck: glyph.struck !== undefined },
  ]}
  data-id={glyph.id}
  x={glyph.slides ? 0 : x}
  {y}
  font-size={units(lettering.size)}
  style:transform={glyph.slides ? `translateX(${x}px)` : undefined}
  style:--start={start}
>
  {glyph.text}
</text>
{#if glyph.struck !== undefined}
  <path class:fresh={glyph.struck === step} d={pathOf(strikeOf(lettering), UNIT)} pathLength="1" />
{/if}

<style>
  text {
    fill: var(--ink);
    font-weight: 500;
    text-anchor: middle;
  }

  text.carry,
  text.lit {
    fill: var(--role, var(--ink));
  }

  text.lit {
    font-weight: 650;
  }

  text.faint:not(.lit),
  text.struck:not(.lit) {
    fill: var(--faint);
  }

  text.faint {
    font-weight: 300;
  }

  text.rejected {
    fill: var(--danger);
  }

  rect.pending {
    fill: none;
    stroke: var(--result);
    stroke-width: 4;
    stroke-dasharray: 1 10;
    stroke-linecap: round;
  }

  path {
    stroke: var(--carry);
    stroke-width: 5;
    stroke-linecap: round;
  }

  :global(.moving) text.slides {
    transition: transform var(--motion) ease-in-out;
  }

  :global(.moving) :is(text, rect).fresh {
    animation: arrive var(--motion) ease-in-out;
  }

  :global(.moving) path.fresh {
    stroke-dasharray: 1;
    animation: strike var(--motion) ease-out;
  }

  @keyframes arrive {
    from {
      opacity: 0.15;
      transform: var(--start, none);
    }

    30% {
      opacity: 1;
    }
  }

  @keyframes strike {
    from {
      stroke-dashoffset: 1;
    }
  }
</style>
