<!-- The live stage of a lesson: any of paper, figure, memory and code. -->
<script lang="ts">
  import { narrate } from '../../language/narration/narrate.ts';
  import type { PanelId } from '../../lessons/course/script.ts';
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

  /** Up to this many pixels across, the cards take turns. */
  const NARROW = 640;

  /** In pixels: the least row that keeps the paper whole, and the narration with the card's padding. */
  const [ROW, NARRATION] = [22, 170];

  let [width, height] = $state([0, 0]);
  let chosen: PanelId | undefined = $state();

  const { trace, scene } = $derived(stop);
  const step = $derived(Math.min(run.step, trace?.length ?? 0));
  const style = $derived(locale.style);
  const wanted: readonly PanelId[] = $derived(trace ? (scene.panels ?? ['paper']) : []);
  /** A figure shares the paper's card. */
  const cards = $derived([...new Set<PanelId>(scene.figure ? ['paper', ...wanted] : wanted)]);
  const tabbed = $derived(width > 0 && width <= NARROW && cards.length > 1);
  const shown = $derived(tabbed ? [cards.find((id) => id === chosen) ?? cards[0]] : cards);
  const main = $derived(shown.includes('paper'));
  const paper = $derived(main && wanted.includes('paper'));
  const side = $derived(shown.some((id) => id !== 'paper'));
  const rows = $derived(paper && trace ? sheetAt(trace, step, style, locale.words).grid.height : 0);
  const loadFigure = $derived(scene.figure && figureLoader(scene.figure));
  const crowded = $derived(paper && (loadFigure || rows * ROW + NARRATION > height));
  const label = (id: string): string => reader.text(`label/${id}`);
</script>

{#if tabbed}
  <div class="tabs">
    {#each cards as id (id)}
      <button class="button" aria-pressed={shown.includes(id)} onclick={() => (chosen = id)}>
        {id === 'paper' && !wanted.includes(id)
          ? locale.words.course.picture
          : locale.words.stage[id]}
      </button>
    {/each}
  </div>
{/if}
<div class="frame" bind:clientWidth={width} bind:clientHeight={height}>
  <div class="panels" class:split={side && main}>
    {#if main}
      <div class="main card" class:crowded>
        <div class="pictures">
          {#if paper && trace}
            <section
              class="paper"
              style:--whole="{rows * ROW}px"
              aria-label={locale.words.stage.paper}
            >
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
        {#if shown.includes('memory')}<Lazy load={loadMemory} {props} />{/if}
        {#if shown.includes('code')}<Lazy load={loadCode} {props} />{/if}
      </div>
    {/if}
  </div>
</div>

<style>
  .tabs {
    display: flex;
    gap: 0.3rem;
    margin-bottom: calc(0.3rem - var(--gap));
  }

  .tabs .button {
    flex: 1 1 0;
    min-height: 2.1rem;
  }

  .tabs [aria-pressed='true'] {
    border-color: var(--ink);
    background: var(--ink);
    color: var(--panel);
  }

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

  .side :global(section > header) {
    flex: none;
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
      min-height: min(var(--whole) + 4px, 64%);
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
