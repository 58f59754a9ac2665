<!-- Every step as a landscape page. Unseen on screen, it takes the place of the app in print. -->
<script lang="ts">
  import type { Trace } from '../../engine/trace/trace.ts';
  import { narrate } from '../../language/narration/narrate.ts';
  import { drawingOf } from '../../paper/export/drawing.ts';
  import { inUnits } from '../../paper/export/svg.ts';
  import { sheetAt } from '../../paper/sheet.ts';
  import type { Style } from '../../paper/styles.ts';
  import { locale } from '../shell/locale.svelte.ts';
  import Tinted from '../ui/Tinted.svelte';
  import Figures from './Figures.svelte';

  const { trace, style }: { trace: Trace; style: Style } = $props();

  const slides = $derived(
    Array.from({ length: trace.length + 1 }, (_, step) => {
      const sheet = sheetAt(trace, step, style, locale.words);
      return {
        ...drawingOf(sheet, sheet.frame(step)),
        ...narrate(trace, step, style, locale.words),
      };
    }),
  );

  function intoBody(element: HTMLElement): () => void {
    document.body.append(element);
    return () => element.remove();
  }
</script>

<div hidden>
  <div class="printed-slides" {@attach intoBody}>
    {#each slides as { title, width, height, figures, equation, sentence }, step (step)}
      <section>
        <p class="title">{title}</p>
        <svg viewBox="0 0 {inUnits(width)} {inUnits(height)}"><Figures {figures} /></svg>
        <p class="equation"><Tinted text={equation} /></p>
        <p class="sentence"><Tinted text={sentence} /></p>
      </section>
    {/each}
  </div>
</div>

<style>
  .printed-slides {
    display: none;
  }

  section {
    height: 188mm;
    overflow: hidden;
    font-variant-numeric: tabular-nums;
    text-align: center;
    break-inside: avoid;
  }

  section + section {
    break-before: page;
  }

  /* A fixed height keeps the digits in place from one slide to the next. */
  svg {
    display: block;
    width: 100%;
    height: 132mm;
    margin: 2mm 0;
    overflow: visible;
  }

  p {
    margin: 0;
  }

  .title {
    color: var(--muted);
    font-size: 12pt;
    text-align: left;
  }

  .equation {
    font-size: 26pt;
    font-weight: 600;
  }

  .sentence {
    font-size: 17pt;
    text-wrap: balance;
  }

  @media print {
    .printed-slides {
      display: block;
    }

    :global(:root:has(.printed-slides)) {
      color-scheme: light !important;
    }

    :global(body:has(> .printed-slides)) {
      background: none;
      page: slide;
    }

    :global(body:has(> .printed-slides) > :not(.printed-slides)) {
      display: none !important;
    }
  }

  @page slide {
    size: 297mm 210mm;
    margin: 10mm;
  }
</style>
