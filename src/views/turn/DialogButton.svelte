<!-- A button, and the dialog of the same name that it opens. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { locale } from '../shell/locale.svelte.ts';

  const {
    title,
    quiet = false,
    children,
  }: { title: string; quiet?: boolean; children: Snippet } = $props();

  let open = $state(false);
  let dialog: HTMLDialogElement | undefined = $state();

  $effect(() => dialog?.showModal());
</script>

<button class="button" class:quiet aria-haspopup="dialog" onclick={() => (open = true)}>
  {title}
</button>
{#if open}
  <dialog class="card" aria-label={title} bind:this={dialog} onclose={() => (open = false)}>
    <header>
      <h2>{title}</h2>
      <button class="button" onclick={() => dialog?.close()}>{locale.words.turn.close}</button>
    </header>
    {@render children()}
  </dialog>
{/if}

<style>
  dialog {
    width: 54rem;
    max-width: calc(100vw - 1rem);
    max-height: calc(100dvh - 2rem);
    margin-top: 1rem;
    padding: 0.75rem 1rem 1rem;
    color: var(--ink);
    font-size: 1rem;
    font-weight: 400;
  }

  dialog::backdrop {
    background: rgb(0 0 0 / 45%);
  }

  header {
    display: flex;
    align-items: center;
    justify-content: space-between;
    margin-bottom: 0.5rem;
  }

  h2 {
    margin: 0;
    font-size: 1.15rem;
  }
</style>
