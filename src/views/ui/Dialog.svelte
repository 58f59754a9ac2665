<!-- A modal dialog that is open for as long as it is mounted. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { locale } from '../shell/locale.svelte.ts';

  const { title, onclose, children }: { title: string; onclose: () => void; children: Snippet } =
    $props();

  let dialog: HTMLDialogElement;

  $effect(() => dialog.showModal());
</script>

<dialog class="card" aria-label={title} bind:this={dialog} {onclose}>
  <header>
    <h2>{title}</h2>
    <button class="button" onclick={() => dialog.close()}>{locale.words.kit.close}</button>
  </header>
  {@render children()}
</dialog>

<style>
  dialog[open] {
    display: flex;
    flex-direction: column;
    gap: var(--gap);
    width: min(var(--dialog-width, 46rem), 100vw - 1rem);
    max-width: none;
    max-height: calc(100dvh - 1.5rem);
    padding: 0.85rem 1rem 1rem;
    color: var(--ink);
  }

  dialog::backdrop {
    background: rgb(0 0 0 / 0.45);
  }

  header {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 0.5rem;
  }

  h2 {
    margin: 0;
    font-size: 1.3rem;
  }
</style>
