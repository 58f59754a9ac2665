<!-- A button, and the dialog of the same name that it opens. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Dialog from '../ui/Dialog.svelte';

  const {
    title,
    quiet = false,
    children,
  }: { title: string; quiet?: boolean; children: Snippet } = $props();

  let open = $state(false);
</script>

<button class="button" class:quiet aria-haspopup="dialog" onclick={() => (open = true)}>
  {title}
</button>
{#if open}
  <div class="holder">
    <Dialog {title} onclose={() => (open = false)}><div>{@render children()}</div></Dialog>
  </div>
{/if}

<style>
  .holder {
    --dialog-width: 54rem;
    display: contents;
    font-size: 1rem;
    font-weight: 400;
  }

  /* Held at the top, so that it stays still as it grows and clears a touch keyboard. */
  .holder > :global(dialog) {
    margin-top: 0.75rem;
  }
</style>
