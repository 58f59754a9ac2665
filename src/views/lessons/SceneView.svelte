<!-- The live stage of a lesson: any of paper, figure, memory and code. -->
<script lang="ts">
  import { narrate } from '../../language/narration/narrate.ts';
  import type { Stop } from '../../lessons/course/stops.ts';
  import { sheetAt } from '../../paper/sheet.ts';
  import PaperView from '../paper/PaperView.svelte';
  import { locale } from '../shell/locale.svelte.ts';
  import Narration from '../stage/Narration.svelte';
  import Lazy from '../ui/Lazy.svelte';
  import { figureLoader } from './figure.ts';
  import type { Reader } from './reader.ts';
  import type { Run } from './run.svelte.ts';

  const { run, stop, reader }: { run: Run; stop: Stop; reader: Reader } = $props();

  const loadMemory = (): Promise<typeof import('../memory/MemoryPanel.svelte')> =>
    import('../memory/MemoryPanel.svelte');
  const loadCode = (): Promise<typeof import('../code/CodePanel.svelte')> =>
    import('../code/CodePanel.svelte');

  const { trace, scene } = $derived(stop);
  const step = $derived(Math.min(run.step, trace?.length ?? 0));
  const style = $derived(locale.style);
  const panels = $derived(trace ? (scene.panels ?? ['paper']) : []);
  const paper = $derived(panels.includes('paper'));
  const side = $derived(panels.some((panel) => panel !== 'paper'));
  const rows = $derived(paper && trace ? sheetAt(trace, step, style, locale.words).grid.height : 0);
  const loadFigure = $derived(scene.figure && figureLoader(scene.figure));
  const label = (id: string): string => reader.text(`label/${id}`);
</script>

<div class="frame">
  <div class="panels" class:split={side && (paper || loadFigure)}>
    {#if paper || loadFigure}
      <div class="main card" class:crowded={paper && loadFigure}>
        <div class="pictures">
          {#if paper && trace}
            <section class="paper" style:--rows={rows} aria-label={locale.words.stage.paper}>
              {#key trace}<PaperView {trace} {step} {style} moving={run.moving} />{/key}
            </section>
          {/if}
          {#if loadFigure}
            <div class="figure">
              {#key scene}
                <Lazy load={loadFigure} props={{ trace, step, style, cue: stop.beat.cue, label }} />
              {/key}
            </div>
          {/if}
        </div>
        {#if paper && trace}
          <div class="narration">
            <Narration narration={narrate(trace, step, style, locale.words)} />
          </div>
        {/if}
      </div>
    {/if}
    {#if side && trace}
      {@const props = { trace, step, onseek: run.seek }}
      <div class="side">
        {#if panels.includes('memory')}<Lazy load={loadMemory} {props} />{/if}
        {#if panels.includes('code')}<Lazy load={loadCode} {props} />{/if}
      </div>
    {/if}
  </div>
</div>

<style>
  .frame {
    container-type: size;
    flex: 1 1 0;
  }

  .panels {
    --narration-size: 1.05rem;
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    gap: var(--gap);
    height: 100%;
  }

  .split {
    grid-template-columns: minmax(0, 4fr) minmax(0, 5fr);
  }

  .main,
  .side,
  .paper,
  .figure {
    display: flex;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
  }

  .pictures {
    display: flex;
    flex: 1 1 0;
    min-height: 0;
    padding-block: 0.4rem;
  }

  .paper {
    flex: 2 1 0;
  }

  .figure {
    position: relative;
    flex: 3 1 0;
    margin-inline: 0.6rem;
  }

  .side {
    gap: var(--gap);
  }

  .side > :global(:last-child) {
    flex: 1 1 0;
    min-height: 9rem;
  }

  .split .pictures {
    flex-direction: column;
  }

  @container (max-width: 40rem) {
    .pictures {
      flex-direction: column;
    }

    .paper {
      flex-grow: 2.6;
      /* Enough for the paper to be shown whole, if the figure can spare it. */
      min-height: min(var(--rows) * 22px + 4px, 64%);
    }

    /* The panels do not fit together, so they scroll while the words stay. */
    .panels:has(.side) {
      grid-template: none / minmax(0, 1fr);
      grid-auto-rows: minmax(100cqh, max-content);
      overflow-y: auto;
    }

    .split {
      grid-auto-rows: minmax(85cqh, max-content);
    }

    .side > :global(:last-child) {
      flex: 1 0 auto;
      height: 16rem;
    }
  }

  /* Where room is short the lesson's own words must do, and the pictures get the room. */
  @container (max-height: 30rem) and (max-width: 40rem) {
    .crowded .narration {
      display: none;
    }
  }

  @container (max-height: 22rem) and (max-width: 40rem) {
    .narration :global(.sentence) {
      position: absolute;
      clip-path: inset(50%);
      width: 1px;
      height: 1px;
      overflow: hidden;
    }

    .narration :global(.narration) {
      --lines: 0;
      padding: 0;
    }
  }

  @container (max-height: 19rem) and (max-width: 40rem) {
    .narration {
      display: none;
    }
  }
</style>
