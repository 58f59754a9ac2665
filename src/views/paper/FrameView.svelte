<!-- Draws one frame inside an SVG, at UNIT units to the digit height. -->
<script lang="ts">
  import {
    activeColumn,
    arrowsOf,
    columnBand,
    glyphsAt,
    ringsAround,
  } from '../../paper/emphasis.ts';
  import { freshGlyphs, type Frame, type Glyph } from '../../paper/marks.ts';
  import { NOTE_SIZES } from '../../paper/measure.ts';
  import { pathOf, strokesOf } from '../../paper/shapes.ts';
  import type { Sheet } from '../../paper/sheet.ts';
  import ArrowView from './ArrowView.svelte';
  import GlyphView from './GlyphView.svelte';
  import NoteView from './NoteView.svelte';
  import { UNIT, units } from './units.ts';

  interface Props {
    sheet: Sheet;
    frame: Frame;
    /** A glyph whose sources are shown in place of the step's. */
    pointed?: Glyph;
    /** How many pixels high a digit is drawn. */
    size?: number;
  }

  const { sheet, frame, pointed, size = Infinity }: Props = $props();

  const SMALLEST_WORDS_PX = 10.5;
  const cramped = $derived(size * NOTE_SIZES.header < SMALLEST_WORDS_PX);

  const grid = $derived(sheet.grid);
  const sources = $derived(
    pointed
      ? glyphsAt(frame, pointed.from).filter((glyph) => glyph !== pointed)
      : glyphsAt(frame, frame.sources).filter((glyph) => glyph.step < frame.step || glyph.given),
  );
  const ringed = $derived(pointed ? [...sources, pointed] : sources);
  const lit = $derived(new Set(pointed ? ringed : [...sources, ...freshGlyphs(frame)]));
  const answerRow = $derived(
    frame.step === sheet.page.trace.length && !sheet.page.end.negative
      ? sheet.layout.resultCell(0).row
      : undefined,
  );
  const column = $derived(pointed ? undefined : activeColumn(sheet, frame));
  const glyphs = $derived(frame.marks.filter((mark) => mark.kind === 'glyph'));
  const strokes = $derived(
    frame.marks.flatMap((mark) =>
      mark.kind === 'glyph' || mark.kind === 'note'
        ? []
        : strokesOf(grid, mark).map((stroke) => ({ kind: mark.kind, stroke })),
    ),
  );

  function animates({ slides, step, struck }: Glyph): boolean {
    return slides === true || step === frame.step || struck === frame.step;
  }
</script>

{#snippet draw(glyph: Glyph)}
  <GlyphView
    {glyph}
    {grid}
    step={frame.step}
    lit={lit.has(glyph) || (glyph.row === answerRow && glyph.role === 'result')}
  />
{/snippet}

<g class="frame">
  {#if column !== undefined}
    {@const band = columnBand(grid, column)}
    <rect
      class="band"
      y={units(band.y)}
      width={units(band.width)}
      height={units(band.height)}
      rx="22"
      style:transform="translateX({units(band.x)}px)"
    />
  {/if}
  {#each ringsAround(grid, ringed) as ring, index (index)}
    <rect
      class="ring {ring.role}"
      x={units(ring.x)}
      y={units(ring.y)}
      width={units(ring.width)}
      height={units(ring.height)}
      rx={units(ring.radius)}
    />
  {/each}
  {#each strokes as { kind, stroke }, index (index)}
    <path
      class={kind}
      d={pathOf(stroke, UNIT)}
      stroke-width={units(stroke.thickness)}
      stroke-dasharray={stroke.dashed ? '10 14' : undefined}
    />
  {/each}
  {#each frame.marks.filter((mark) => mark.kind === 'note') as note, index (index)}
    <NoteView
      note={cramped && note.brief ? { ...note, text: note.brief } : note}
      {grid}
      active={note.size === 'header' && note.column === column}
    />
  {/each}
  <!-- Resting glyphs reuse whichever elements there are, which keeps a far seek cheap. -->
  {#each glyphs.filter((glyph) => !animates(glyph)) as glyph, index (index)}{@render draw(
      glyph,
    )}{/each}
  {#each glyphs.filter(animates) as glyph (glyph.slides ? glyph.id : `${glyph.id} ${frame.step}`)}{@render draw(
      glyph,
    )}{/each}
  {#if !pointed}
    {#key frame.step}
      {#each arrowsOf(grid, frame) as arrow, index (index)}<ArrowView {arrow} />{/each}
    {/key}
  {/if}
</g>

<style>
  .frame {
    font-variant-numeric: tabular-nums;
    text-rendering: geometricPrecision;
  }

  .band {
    fill: var(--result-wash);
    opacity: 0.7;
  }

  :global(.moving) .band {
    transition: transform calc(var(--motion) / 2) ease-out;
  }

  .ring {
    fill: var(--wash);
    stroke: var(--role);
    stroke-width: 4.5;
  }

  .ring.result {
    fill: var(--result);
    fill-opacity: 0.16;
    stroke: none;
  }

  .ring.carry {
    stroke-width: 3.5;
    stroke-dasharray: 11 7;
  }

  path {
    fill: none;
    stroke: var(--ink);
    stroke-linecap: round;
  }

  .tally,
  .bar,
  .dot {
    stroke: var(--result);
  }
</style>
