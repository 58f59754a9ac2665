<!-- For a sheet too large to show whole: dragging, zooming, and an overview of where the view is. -->
<script lang="ts">
  import { scaleLinear } from 'd3-scale';
  import { select } from 'd3-selection';
  import { zoom, zoomIdentity, type D3ZoomEvent } from 'd3-zoom';
  import type { Grid } from '../../paper/grid.ts';
  import type { Point } from '../../paper/shapes.ts';
  import { locale } from '../shell/locale.svelte.ts';
  import { seenBy, smallestSize, type Camera, type Size } from './camera.ts';

  interface Props {
    surface: SVGSVGElement;
    grid: Grid;
    view: Size;
    camera: Camera;
    focus: Point;
    /** Whether the user has moved away from the step. */
    away: boolean;
    onmove: (camera: Camera | undefined) => void;
    onzoom: (k: number) => void;
  }

  const { surface, grid, view, camera, focus, away, onmove, onzoom }: Props = $props();

  const LARGEST_SIZE = 120;
  const ZOOM_STEP = 1.4;
  const MAP = { width: 120, height: 40, least: 4 };

  const words = $derived(locale.words.stage);
  const smallest = $derived(smallestSize(grid, view));
  const seen = $derived(seenBy(camera, view));
  const mapX = $derived(scaleLinear([0, grid.width], [0, MAP.width]).clamp(true));
  const mapY = $derived(scaleLinear([0, grid.height], [0, MAP.height]).clamp(true));

  /** During a gesture, d3 reports even our own transforms with that gesture's event. */
  let syncing = false;
  const behaviour = zoom<SVGSVGElement, unknown>().on(
    'zoom',
    ({ transform, sourceEvent }: D3ZoomEvent<SVGSVGElement, unknown>) => {
      if (sourceEvent && !syncing) onmove({ x: transform.x, y: transform.y, k: transform.k });
    },
  );

  $effect(() => {
    const selection = select(surface).call(behaviour).on('dblclick.zoom', null);
    return () => selection.on('.zoom', null);
  });

  $effect(() => {
    behaviour
      .extent([
        [0, 0],
        [view.width, view.height],
      ])
      .translateExtent([
        [0, 0],
        [grid.width, grid.height],
      ])
      .scaleExtent([smallest, LARGEST_SIZE]);
    syncing = true;
    select(surface).call(
      behaviour.transform,
      zoomIdentity.translate(camera.x, camera.y).scale(camera.k),
    );
    syncing = false;
  });

  function zoomBy(factor: number): void {
    onzoom(Math.max(smallest, Math.min(LARGEST_SIZE, camera.k * factor)));
  }

  function centreOn(x: number, y: number): void {
    const offset = (at: number, length: number, room: number): number =>
      length <= room ? (room - length) / 2 : Math.max(room - length, Math.min(0, room / 2 - at));
    const { k } = camera;
    onmove({
      k,
      x: offset(x * k, grid.width * k, view.width),
      y: offset(y * k, grid.height * k, view.height),
    });
  }

  function dragMap(event: PointerEvent & { currentTarget: HTMLElement }): void {
    if (event.buttons === 0) return;
    const { left, top, width, height } = event.currentTarget.getBoundingClientRect();
    centreOn(
      ((event.clientX - left) / width) * grid.width,
      ((event.clientY - top) / height) * grid.height,
    );
  }

  function nudge(event: KeyboardEvent): void {
    const across = Number(event.key === 'ArrowRight') - Number(event.key === 'ArrowLeft');
    const down = Number(event.key === 'ArrowDown') - Number(event.key === 'ArrowUp');
    if (across === 0 && down === 0) return;
    event.preventDefault();
    centreOn(seen.x + (seen.width * (1 + across)) / 2, seen.y + (seen.height * (1 + down)) / 2);
  }
</script>

<div class="controls">
  {#if away}<button class="button" onclick={() => onmove(undefined)}>{words.follow}</button>{/if}
  <button class="button" aria-label={words.zoomOut} onclick={() => zoomBy(1 / ZOOM_STEP)}>−</button>
  <button class="button" aria-label={words.zoomIn} onclick={() => zoomBy(ZOOM_STEP)}>+</button>
  <button
    class="button map"
    aria-label={words.overview}
    onpointerdown={dragMap}
    onpointermove={dragMap}
    onkeydown={nudge}
  >
    <svg
      viewBox="-3 -3 {MAP.width + 6} {MAP.height + 6}"
      preserveAspectRatio="none"
      aria-hidden="true"
    >
      <rect
        x={Math.min(mapX(seen.x), MAP.width - MAP.least)}
        y={Math.min(mapY(seen.y), MAP.height - MAP.least)}
        width={Math.max(MAP.least, mapX(seen.width))}
        height={Math.max(MAP.least, mapY(seen.height))}
      />
      <circle cx={mapX(focus.x)} cy={mapY(focus.y)} r="3" />
    </svg>
  </button>
</div>

<style>
  .controls {
    --control: 2rem;
    display: flex;
    flex: none;
    gap: 0.35rem;
    height: 2rem;
    font-size: 0.875rem;
  }

  .map {
    width: 5.5rem;
    padding: 0;
    border-radius: 0.25rem;
    background: var(--page);
    touch-action: none;
  }

  svg {
    width: 100%;
    height: 100%;
  }

  rect {
    fill: var(--panel);
    stroke: var(--ink);
    stroke-width: 1.5;
  }

  circle {
    fill: var(--result);
  }
</style>
