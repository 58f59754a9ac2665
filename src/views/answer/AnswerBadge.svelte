<script lang="ts">
  import type { Trace } from '../../engine/trace/trace.ts';
  import { answerText } from '../../language/numbers.ts';
  import type { Style } from '../../paper/styles.ts';
  import { locale } from '../shell/locale.svelte.ts';
  import Lazy from '../ui/Lazy.svelte';
  import Tinted from '../ui/Tinted.svelte';
  import { answerInBase } from './in-base.ts';

  const { trace, style, shown }: { trace: Trace; style: Style; shown: boolean } = $props();

  const LONGEST_NUMBER = 21;
  /** How many characters both forms of the answer may take, in a narrow panel and in a wide one. */
  const [NARROW_ROOM, WIDE_ROOM] = [8, 24];

  const loadDialog = (): Promise<typeof import('./AnswerDialog.svelte')> =>
    import('./AnswerDialog.svelte');

  const words = $derived(locale.words);
  const text = $derived(answerText(trace.answer, style, LONGEST_NUMBER));
  const isShortened = $derived(text !== answerText(trace.answer, style, Infinity));
  const inBase = $derived(isShortened ? undefined : answerInBase(trace));
  const bothLength = $derived(trace.answer.text.length + (inBase?.text.length ?? Infinity));
  let opened: Trace | undefined = $state.raw();
</script>

<section aria-label={words.stage.answer} class:shown>
  <span class="label">{words.stage.answer}</span>
  {#if !shown}
    ?
  {:else if isShortened}
    <button
      class="button"
      title={words.answer.showAll}
      aria-haspopup="dialog"
      onclick={() => (opened = trace)}
    >
      <span><Tinted {text} /></span>
      <span class="visually-hidden">{words.answer.showAll}</span>
      <svg viewBox="0 0 12 12" aria-hidden="true"><path d="M7 1h4v4M5 11H1V7M11 1 1 11" /></svg>
    </button>
  {:else}
    {#if inBase && bothLength <= WIDE_ROOM}
      <span class:wide={bothLength > NARROW_ROOM}>
        <Tinted text={answerText(inBase, style)} /><sub>{trace.base}</sub> =
      </span>
    {/if}
    <span>
      <Tinted {text} />{#if inBase}<sub>10</sub>{/if}
    </span>
  {/if}
</section>
{#if opened === trace}
  <Lazy load={loadDialog} props={{ trace, style, onclose: () => (opened = undefined) }} />
{/if}

<style>
  section {
    display: flex;
    grid-area: 1 / 2;
    align-items: baseline;
    align-self: center;
    gap: 0.5rem;
    padding: 0.15rem 0.6rem;
    border-radius: var(--radius);
    color: var(--muted);
    font-size: 1.15rem;
    white-space: nowrap;
  }

  .shown {
    background: var(--result-wash);
  }

  .label {
    font-size: 0.875rem;
    font-weight: 600;
  }

  sub {
    font-size: 0.65em;
    line-height: 0;
  }

  .button {
    position: relative;
    min-height: 1.6rem;
    padding: 0;
    border: 0;
    background: none;
  }

  svg {
    width: 0.7em;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.4;
  }

  @container (max-width: 34rem) {
    .wide {
      display: none;
    }
  }
</style>
