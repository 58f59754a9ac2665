<!-- The Memory panel's chart of digits against n, enlarged. -->
<script lang="ts">
  import DigitsChart from '../../../memory/DigitsChart.svelte';
  import { momentAt } from '../../../memory/model/moment.ts';
  import type { FigureProps } from '../../figure.ts';

  /** The chart is drawn this wide, in rem, and stretched to fill the figure. */
  const MOST_ROOM = 24;

  const { trace, step }: FigureProps = $props();
  let width = $state(0);
</script>

<div bind:clientWidth={width} style:--legend-scale={width > 1.5 * 16 * MOST_ROOM ? 1.35 : 1}>
  {#if trace && width > 0}
    <DigitsChart moment={momentAt(trace, step)} room={Math.min(MOST_ROOM, width / 16)} />
  {/if}
</div>

<style>
  div {
    display: grid;
    gap: 0.4rem;
    width: min(100%, 140cqh);
    margin: auto;
    padding: 0.5rem;
  }
</style>
