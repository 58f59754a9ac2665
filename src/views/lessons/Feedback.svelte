<!-- The reply to an answer. It scrolls itself into view. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { locale } from '../shell/locale.svelte.ts';

  const { tone, children }: { tone: 'right' | 'wrong' | 'plain'; children?: Snippet } = $props();

  const words = $derived(locale.words.course);
</script>

<div
  class={tone}
  data-feedback={tone}
  {@attach (box) => void box.scrollIntoView?.({ block: 'nearest' })}
>
  {#if tone !== 'plain'}<strong>{tone === 'right' ? `✓ ${words.right}` : words.notYet}</strong>{/if}
  {@render children?.()}
</div>

<style>
  div {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    padding: 0.5em 0.7em;
    border-radius: var(--radius);
    background: var(--first-wash);
    scroll-margin: 0.5em;
  }

  .right {
    background: var(--result-wash);
  }

  .right strong {
    color: var(--result);
  }

  .wrong {
    background: var(--second-wash);
  }
</style>
