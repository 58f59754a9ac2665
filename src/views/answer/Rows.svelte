<!-- Scrolls through any number of rows of one height, and draws only those in view. -->
<script lang="ts">
  import { untrack, type Snippet } from 'svelte';
  import { positionAt, scrolledTo, TALLEST_TRACK, type Position } from './scrolling.ts';

  interface Props {
    label: string;
    count: number;
    rowRem: number;
    row: Snippet<[index: number]>;
  }

  const { label, count, rowRem, row }: Props = $props();

  const SPARE_ROWS = 8;
  const SETTLE_MS = 200;

  let scroller: HTMLElement;
  let height = $state(0);
  let rem = $state(0);
  let position: Position = $state.raw({ top: 0, offset: 0 });
  let settling: ReturnType<typeof setTimeout> | undefined;

  const rowHeight = $derived(Math.round(rowRem * (rem || 16)));
  const trackHeight = $derived(Math.min(count * rowHeight, TALLEST_TRACK));
  const ranges = $derived({
    track: Math.max(0, trackHeight - height),
    list: Math.max(0, count * rowHeight - height),
  });
  const first = $derived(Math.max(0, Math.floor(position.offset / rowHeight) - SPARE_ROWS));
  const length = $derived(Math.min(count - first, Math.ceil(height / rowHeight) + 2 * SPARE_ROWS));

  function moveTo(offset: number): void {
    position = positionAt(offset, ranges);
    scroller.scrollTop = position.top;
  }

  export function reveal(index: number): void {
    moveTo((index + 0.5) * rowHeight - height / 2);
  }

  function onscroll(): void {
    position = scrolledTo(scroller.scrollTop, position, ranges);
    clearTimeout(settling);
    // Short moves take the scroll bar out of step with the list.
    if (ranges.track < ranges.list) settling = setTimeout(() => moveTo(position.offset), SETTLE_MS);
  }

  // A resized page cuts the same content into a different number of rows.
  let heightBefore = 0;
  $effect(() => {
    const heightNow = count * rowHeight;
    if (heightBefore > 0) untrack(() => moveTo((position.offset * heightNow) / heightBefore));
    heightBefore = heightNow;
  });

  $effect(() => () => clearTimeout(settling));
</script>

<div class="frame">
  <div class="rem" bind:clientHeight={rem}></div>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div
    class="scroller"
    role="group"
    aria-label={label}
    tabindex="0"
    bind:this={scroller}
    bind:clientHeight={height}
    {onscroll}
  >
    <div class="track" style:height="{trackHeight}px">
      <div
        class="rows"
        style:top="{Math.round(position.top - position.offset) + first * rowHeight}px"
        style:grid-auto-rows="{rowHeight}px"
      >
        {#each Array.from({ length }, (_, index) => first + index) as index (index)}
          {@render row(index)}
        {/each}
      </div>
    </div>
  </div>
</div>

<style>
  .frame {
    position: relative;
    flex: 1;
    min-height: 9rem;
  }

  .rem {
    position: absolute;
    height: 1rem;
  }

  .scroller {
    position: absolute;
    inset: 0;
    overflow: hidden auto;
    overflow-anchor: none;
    outline-offset: -3px;
  }

  .track {
    position: relative;
    overflow: clip;
  }

  .rows {
    position: absolute;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    width: 100%;
  }
</style>
