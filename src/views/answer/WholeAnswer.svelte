<!-- An answer of any length: how long each part is, its two ends, and then all of it. -->
<script lang="ts">
  import type { Answer } from '../../engine/answer.ts';
  import { locale } from '../shell/locale.svelte.ts';
  import AllDigits from './AllDigits.svelte';
  import { partsOf, type Part } from './parts.ts';
  import SaveButtons from './SaveButtons.svelte';

  const { answer, ms }: { answer: Answer; ms?: number } = $props();

  const KEPT_AT_EACH_END = 12;

  const words = $derived(locale.words.answer);
  const parts = $derived(partsOf(answer));

  function ends({ negative, digits }: Part): string {
    const sign = negative ? '−' : '';
    if (digits.length <= 2 * KEPT_AT_EACH_END + 1) return sign + digits;
    return `${sign}${digits.slice(0, KEPT_AT_EACH_END)}…${digits.slice(-KEPT_AT_EACH_END)}`;
  }
</script>

<ul>
  {#each parts as part, index (index)}
    <li>
      <span class="ends">{ends(part)}</span>
      <span>
        {#if part.name}<span class="name">{words.parts[part.name]}</span>{/if}
        {words.digits(part.digits.length)}
      </span>
    </li>
  {/each}
</ul>
{#if answer.value.endsWith('...')}<p>{words.goesOn}</p>{/if}
{#key answer}<AllDigits {parts} />{/key}
<div class="foot">
  {#if ms !== undefined}<p>{words.took(ms)}</p>{/if}
  <SaveButtons text={answer.text} fileName="answer.txt" />
</div>

<style>
  ul {
    display: grid;
    gap: 0.25rem;
    margin: 0;
    padding: 0;
  }

  li,
  .foot {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 0 1.25rem;
  }

  .ends {
    color: var(--result);
    font: 650 min(1.6rem, 4.8vw) var(--mono);
  }

  .name {
    font-weight: 650;
  }

  .name::after {
    content: ' ·';
  }

  p {
    margin: 0;
    color: var(--muted);
  }
</style>
