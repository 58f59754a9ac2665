<script lang="ts">
  import type { Grid } from '../../paper/grid.ts';
  import type { Note } from '../../paper/marks.ts';
  import { baselinesOf, letterNote } from '../../paper/shapes.ts';
  import { units } from './units.ts';

  const { note, grid, active }: { note: Note; grid: Grid; active: boolean } = $props();

  const lettering = $derived(letterNote(grid, note));
</script>

{#each baselinesOf(lettering) as y, index (index)}
  <text
    class={[note.size, active ? 'result' : note.role]}
    x={units(lettering.x)}
    y={units(y)}
    font-size={units(lettering.size)}
    text-anchor={lettering.anchor}
  >
    {lettering.lines[index]}
  </text>
{/each}

<style>
  text {
    fill: var(--role, var(--muted));
    font-weight: 500;
  }

  .header,
  .conclusion {
    font-weight: 600;
  }

  .large {
    fill: var(--role, var(--ink));
  }
</style>
