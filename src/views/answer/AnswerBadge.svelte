<script lang="ts">
  import type { Trace } from '../../engine/trace/trace.ts';
  import { answerText } from '../../language/numbers.ts';
  import type { Style } from '../../paper/styles.ts';
  import { locale } from '../shell/locale.svelte.ts';
  import Tinted from '../ui/Tinted.svelte';

  const { trace, style, shown }: { trace: Trace; style: Style; shown: boolean } = $props();

  const words = $derived(locale.words.stage);
</script>

<section aria-label={words.answer} class:shown>
  <span class="label">{words.answer}</span>
  {#if shown}<span><Tinted text={answerText(trace.answer, style, 21)} /></span>{:else}?{/if}
</section>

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
</style>
