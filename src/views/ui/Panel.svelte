<script lang="ts">
  import type { Snippet } from 'svelte';
  import { handFocusTo, takesFocus } from './focus.ts';

  interface Props {
    title: string;
    /** With this, the title is a button that folds the panel away. */
    onfold?: () => void;
    tools?: Snippet;
    children: Snippet;
  }

  const { title, onfold, tools, children }: Props = $props();

  function fold(): void {
    handFocusTo(title);
    onfold?.();
  }
</script>

<section class="card" aria-label={title}>
  <header>
    <h2>
      {#if onfold}
        <button
          class="button quiet"
          aria-expanded="true"
          onclick={fold}
          {@attach takesFocus(title)}
        >
          {title}<span aria-hidden="true">−</span>
        </button>
      {:else}
        {title}
      {/if}
    </h2>
    <div class="tools">{@render tools?.()}</div>
  </header>
  {@render children()}
</section>

<style>
  section {
    position: relative;
    display: flex;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
    overflow: hidden;
  }

  header {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    min-height: 2.4rem;
    padding: 0.25rem 0.5rem 0 1rem;
    color: var(--muted);
    font-size: 0.875rem;
    font-weight: 600;
  }

  h2 {
    margin: 0;
    font: inherit;
  }

  h2 button {
    margin-left: -0.5rem;
  }

  .tools {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: end;
  }
</style>
