<script lang="ts">
  import { flushSync } from 'svelte';
  import type { Trace } from '../../engine/trace/trace.ts';
  import { sheetAt } from '../../paper/sheet.ts';
  import type { Style } from '../../paper/styles.ts';
  import { locale } from '../shell/locale.svelte.ts';
  import Dialog from '../ui/Dialog.svelte';
  import { copy, download, FORMATS, svgAddress, type Format } from './formats.ts';
  import { canExport, MOST_SLIDES, objectionToSlides, pngSize } from './limits.ts';
  import Slides from './Slides.svelte';

  interface Props {
    trace: Trace;
    step: number;
    style: Style;
    onclose: () => void;
  }

  const { trace, step, style, onclose }: Props = $props();

  const words = $derived(locale.words.printing.exporting);
  const common = $derived(locale.words.answer);
  const sheet = $derived(sheetAt(trace, step, style, locale.words));
  const noSlides = $derived(objectionToSlides(trace, style, locale.words));
  const noPng = $derived(!pngSize(sheet.grid));
  let done = $state('');
  let failure = $state('');
  let printing = $state(false);

  async function act(action: 'copy' | 'download', format: Format): Promise<void> {
    [done, failure] = ['', ''];
    const succeeded = await { copy, download }[action](format, sheet, step);
    if (!succeeded) failure = action === 'copy' ? common.copyFailed : words.pngFailed;
    else if (action === 'copy') done = words.copied(words.formats[format]);
  }

  async function printSlides(): Promise<void> {
    flushSync(() => (printing = true));
    await document.fonts.ready;
    print();
  }
</script>

<Dialog title={words.title} {onclose} --dialog-width="38rem">
  <div class="choices">
    <h3>{words.thisStep}</h3>
    {#if canExport(sheet.grid)}
      {#if !noPng}<img src={svgAddress(sheet, step)} alt={words.preview} />{/if}
      {#each FORMATS as format (format)}
        {@const name = words.formats[format]}
        {@const refused = format === 'png' && noPng}
        <div class="row">
          <p><b>{name}</b> <small>{refused ? words.tooLargeForPng : words.uses[format]}</small></p>
          {#each ['copy', 'download'] as const as action (action)}
            <button
              class="button"
              disabled={refused}
              aria-label="{common[action]} {name}"
              onclick={() => act(action, format)}
            >
              {common[action]}
            </button>
          {/each}
        </div>
      {/each}
    {:else}
      <p>{words.tooLarge}</p>
    {/if}
    <div class="news">
      <p aria-live="polite">{done}</p>
      {#if failure}<p role="alert">{failure}</p>{/if}
    </div>
    <h3>{words.allSteps}</h3>
    <div class="row">
      <p><small>{noSlides ?? words.slidesHint(MOST_SLIDES)}</small></p>
      <button class="button" disabled={noSlides !== undefined} onclick={printSlides}>
        {words.printSlides}
      </button>
    </div>
  </div>
</Dialog>
{#if printing && !noSlides}<Slides {trace} {style} />{/if}

<style>
  .choices {
    display: grid;
    gap: 0.45rem;
  }

  .row {
    display: flex;
    align-items: center;
    gap: 0.4rem;
  }

  h3,
  p {
    flex: 1;
    margin: 0;
  }

  h3 {
    font-size: 1.05rem;
  }

  small {
    display: block;
    color: var(--muted);
    font-size: 0.85rem;
  }

  img {
    width: 100%;
    height: 10rem;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: #fff;
    object-fit: contain;
  }

  .news {
    min-height: 1.35em;
    text-align: end;
  }

  [role='alert'] {
    color: var(--danger);
  }
</style>
