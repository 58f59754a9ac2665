<script lang="ts">
  import { locale } from '../shell/locale.svelte.ts';
  import Dialog from '../ui/Dialog.svelte';

  const { onclose }: { onclose: () => void } = $props();

  const words = $derived(locale.words.kit);
  const KEYS = [
    ['next', '→', 'Page Down'],
    ['back', '←', 'Page Up'],
    ['play', '␣'],
    ['phase', 'Shift + →', 'Shift + ←'],
    ['ends', 'Home', 'End'],
    ['ask', 'A'],
    ['panels', 'M', 'C'],
    ['blank', 'B', '.'],
    ['list', '?'],
    ['leave', 'Esc'],
  ] as const;
</script>

<Dialog title={words.keysTitle} {onclose} --dialog-width="34rem">
  <dl>
    {#each KEYS as [action, ...keys] (action)}
      <dt>
        {#each keys as key (key)}<kbd>{key === '␣' ? words.spaceBar : key}</kbd>{/each}
      </dt>
      <dd>{words.keys[action]}</dd>
    {/each}
  </dl>
</Dialog>

<style>
  dl {
    display: grid;
    grid-template-columns: auto 1fr;
    align-items: baseline;
    gap: 0.6rem 1rem;
    margin: 0;
  }

  dd {
    margin: 0;
  }

  kbd {
    margin-right: 0.35rem;
    padding: 0.1rem 0.45rem;
    border: 1px solid var(--edge);
    border-radius: 0.3rem;
    font: inherit;
    white-space: nowrap;
  }
</style>
