<!-- The paper at one step. It fills the height that a flex column gives it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Trace } from '../../engine/trace/trace.ts';
  import type { Box } from '../../paper/grid.ts';
  import type { Cell, Frame, Glyph } from '../../paper/marks.ts';
  import { footerAt } from '../../paper/footer.ts';
  import { pointOf } from '../../paper/shapes.ts';
  import { sheetAt, type Sheet } from '../../paper/sheet.ts';
  import type { Style } from '../../paper/styles.ts';
  import { frameAsText } from '../../paper/text.ts';
  import { locale } from '../shell/locale.svelte.ts';
  import Lazy from '../ui/Lazy.svelte';
  import {
    cameraOn,
    fitsWhole,
    fittingSize,
    followingSize,
    seenBy,
    toPixels,
    type Camera,
  } from './camera.ts';
  import FrameView from './FrameView.svelte';
  import Provenance from './Provenance.svelte';
  import { frameInView, pinnedRowsOf, withRows } from './scrolled.ts';
  import { UNIT } from './units.ts';

  interface Props {
    trace: Trace;
    step: number;
    style: Style;
    /** Animates the step's marks, as when it was reached by Next. */
    moving?: boolean;
    /** With this, pointing at a digit shows where it came from. */
    onseek?: (step: number) => void;
    /** Changes the frame before it is drawn or read out, for instance to leave blanks. */
    amend?: (frame: Frame, sheet: Sheet) => Frame;
    /** The cell to keep in view on a large sheet, if not the step's own. */
    follow?: Cell;
    /** HTML that lies over the paper. `place` turns a box on the sheet into pixels. */
    overlay?: Snippet<[{ sheet: Sheet; frame: Frame; place: (box: Box) => Box }]>;
  }

  const { trace, step, style, moving = false, onseek, amend, follow, overlay }: Props = $props();

  /** A pointer gets this long to cross from a digit to its tip. */
  const LINGER_MS = 350;

  let [width, height, outerHeight] = $state([0, 0, 0]);
  let surface: SVGSVGElement | undefined = $state();

  const sheet = $derived(sheetAt(trace, step, style, locale.words));
  const grid = $derived(sheet.grid);
  const view = $derived({ width: width || 700, height: height || 400 });
  // Judged without the zoom controls, which would otherwise take away the room that decides on them.
  const whole = $derived(fitsWhole(grid, { width: view.width, height: outerHeight || 400 }));
  // A pinned row is in view wherever the camera is.
  const followed = $derived(
    follow && follow.row >= (sheet.layout.pinnedRows ?? 0) ? follow : undefined,
  );
  const focus = $derived(whole ? { x: 0, y: 0 } : pointOf(grid, followed ?? sheet.focus(step)));

  // Each of these can be overridden by the user, until what it depends on changes.
  let zoomed: number | undefined = $derived(void trace);
  let moved: Camera | undefined = $derived(void [trace, step]);
  let pointedId: string | undefined = $derived(void [trace, step]);

  const size = $derived(whole ? fittingSize(grid, view) : (zoomed ?? followingSize(grid, view)));
  const camera = $derived((!whole && moved) || cameraOn(focus, size, grid, view));
  const pinned = $derived(pinnedRowsOf(sheet, camera, view));
  const pinnedHeight = $derived(pinned > 0 ? grid.topOf(pinned) : 0);
  const frame = $derived.by(() => {
    const drawn = whole
      ? sheet.frame(step)
      : frameInView(sheet, step, seenBy(camera, view), pinned);
    return amend?.(drawn, sheet) ?? drawn;
  });
  const place = (box: Box): Box =>
    toPixels(box.y < pinnedHeight ? { ...camera, y: 0 } : camera, box);
  const pointed = $derived(
    frame.marks.find(
      (mark): mark is Glyph => mark.kind === 'glyph' && mark.id === pointedId && !!mark.role,
    ),
  );

  let lingering: ReturnType<typeof setTimeout> | undefined;

  function point(event: PointerEvent): void {
    if (!onseek || (event.type === 'pointermove' && event.buttons > 0)) return;
    const id =
      event.target instanceof Element
        ? event.target.closest('[data-id]')?.getAttribute('data-id')
        : undefined;
    if (id || event.type === 'pointerdown') {
      clearTimeout(lingering);
      lingering = undefined;
      pointedId = id ?? undefined;
    } else if (event.pointerType === 'mouse') {
      lingering ??= setTimeout(() => (pointedId = lingering = undefined), LINGER_MS);
    }
  }

  function move(to: Camera | undefined): void {
    moved = to;
    if (to) zoomed = to.k;
  }

  function zoom(k: number): void {
    [moved, zoomed] = [undefined, k];
  }
</script>

<div class="paper" bind:clientHeight={outerHeight}>
  <div
    class="view"
    role="presentation"
    bind:clientWidth={width}
    bind:clientHeight={height}
    onpointermove={point}
    onpointerdown={point}
    onpointerleave={point}
  >
    <svg bind:this={surface} class:moving class:draggable={!whole} aria-hidden="true">
      <g
        class:follows={!whole && !moved}
        style:transform="translate({camera.x}px, {camera.y}px) scale({camera.k / UNIT})"
      >
        <FrameView {sheet} frame={withRows(frame, pinned, Infinity)} {pointed} size={camera.k} />
      </g>
      {#if pinned > 0}
        <rect class="pinned" x="-1%" y="-2" width="102%" height={pinnedHeight * camera.k + 2} />
        <g
          class:follows={!moved}
          style:transform="translate({camera.x}px, 0) scale({camera.k / UNIT})"
        >
          <FrameView {sheet} frame={withRows(frame, 0, pinned - 1)} {pointed} />
        </g>
      {/if}
    </svg>
    <div class="visually-hidden" role="group" aria-label={locale.words.stage.paperAsText}>
      <pre>{frameAsText(sheet, frame)}</pre>
    </div>
    {#if onseek}
      <Provenance
        {sheet}
        {frame}
        {place}
        {view}
        {pointed}
        {onseek}
        onpoint={(id) => (pointedId = id)}
      />
    {/if}
    {@render overlay?.({ sheet, frame, place })}
  </div>
  {#if !whole && surface}
    <div class="beneath">
      <p>{footerAt(sheet.page, step)?.text}</p>
      <Lazy
        load={() => import('./PanAndZoom.svelte')}
        props={{
          surface,
          grid,
          view,
          camera,
          focus,
          away: moved !== undefined,
          onmove: move,
          onzoom: zoom,
        }}
      />
    </div>
  {/if}
</div>

<style>
  .paper {
    display: flex;
    flex: 1 1 0;
    flex-direction: column;
    min-height: 0;
  }

  .view {
    position: relative;
    flex: 1 1 0;
    min-height: 0;
    margin: 0 0.5rem;
    overflow: hidden;
  }

  svg {
    position: absolute;
    width: 100%;
    height: 100%;
    cursor: default;
    -webkit-user-select: none;
    user-select: none;
  }

  .pinned {
    fill: var(--panel);
    stroke: var(--edge);
    stroke-dasharray: 3 5;
  }

  .beneath {
    display: flex;
    flex: none;
    align-items: center;
    justify-content: space-between;
    gap: 0.5rem;
    height: 2.5rem;
    padding: 0 0.75rem 0 1rem;
  }

  p {
    margin: 0;
    color: var(--muted);
    font-size: clamp(0.75rem, 1.8vw, 1rem);
    font-weight: 500;
    line-height: 1.1;
  }

  .draggable {
    cursor: grab;
    touch-action: none;
  }

  .moving .follows {
    transition: transform var(--motion) ease-in-out;
  }
</style>
