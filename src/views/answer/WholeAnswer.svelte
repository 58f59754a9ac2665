<!-- An answer of any length: how long each part is, its two ends, and then all of it. -->
<script lang="ts">
  import type { Answer } from '../../engine/answer.ts';
  import { answerText } from '../../language/numbers.ts';
  import { locale } from '../shell/locale.svelte.ts';
  import Tinted from '../ui/Tinted.svelte';
  import AllDigits from './AllDigits.svelte';
  import { endsOf, partsOf } from './parts.ts';
  import SaveButtons from './SaveButtons.svelte';

  const { answer, ms }: { answer: Answer; ms?: number } = $props();

  const words = $derived(locale.words.answer);
  const parts = $derived(partsOf(answer));
</script>

<div class="summary">
  <span class="ends"><Tinted text={answerText(endsOf(answer), locale.style, Infinity)} /></span>
  {#each parts as { name, digits }, index (index)}
    <span>
      {#if name}<b>{words.parts[name]}</b>{/if}
      {words.digits(digits.length)}
    </span>
  {/each}
</div>
{#if answer.value.endsWith('...')}<p>{words.goesOn}</p>{/if}
{#key answer}<AllDigits {parts} />{/key}
<div class="foot">
  {#if ms !== undefined}<p>{words.took(ms)}</p>{/if}
  <SaveButtons text={answer.text} fileName="answer.txt" />
</div>

<style>
  .summary,
  .foot {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 0.1rem 1.25rem;
  }

  .foot {
    align-items: center;
    column-gap: 0;
  }

  .ends {
    font-size: min(1.6rem, 4.8vw);
    font-variant-numeric: tabular-nums;
    overflow-wrap: anywhere;
  }

  b {
    font-weight: 650;
  }

  b::after {
    content: ' ·';
  }

  p {
    margin: 0;
    color: var(--muted);
    font-size: 0.875rem;
  }
</style>
