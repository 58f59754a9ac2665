<script lang="ts">
  import Tinted from '../ui/Tinted.svelte';
  import type { Token } from './highlight.ts';

  interface Props {
    /** Without the indent. */
    tokens: readonly Token[];
    indent: number;
    lit: boolean;
    values?: string;
    hint: string;
    /** Without this the line is inert: no step stops at it. */
    onrun?: () => void;
  }

  const { tokens, indent, lit, values, hint, onrun }: Props = $props();
</script>

{#snippet code()}
  <code>
    {#each tokens as { text, kind }, index (index)}<span class={kind}>{text}</span>{/each}
  </code>
{/snippet}

{#if onrun}
  <button
    class="line"
    style:--indent={indent}
    aria-current={lit ? 'step' : undefined}
    title={hint}
    onclick={onrun}
  >
    {@render code()}
    {#if lit && values}<span class="values"><Tinted text={values} /></span>{/if}
  </button>
{:else}
  <div class="line" style:--indent={indent}>{@render code()}</div>
{/if}

<style>
  /* Values that do not fit beside the code go under it, so that neither is ever covered. */
  .line {
    position: relative;
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    column-gap: 1.2em;
    width: 100%;
    padding: 0 0.6rem 0 calc(1rem + var(--indent) * 1ch);
    border: 0;
    background: none;
    font: inherit;
    font-size: clamp(0.8125rem, 2.8cqw, 1rem);
    text-align: left;
  }

  code {
    padding-left: 2ch;
    font: inherit;
    text-indent: -2ch;
    overflow-wrap: anywhere;
  }

  button {
    cursor: pointer;
    outline-offset: -3px;
  }

  button::before {
    content: '';
    position: absolute;
    top: calc(0.5lh - 0.15rem);
    left: 0.3rem;
    border: 0.1875rem solid var(--edge);
    border-radius: 50%;
  }

  button:hover {
    background: var(--page);
  }

  button[aria-current] {
    background: var(--result-wash);
  }

  button[aria-current]::before {
    inset: 0 auto 0 0;
    border: 0.14rem solid var(--result);
    border-radius: 0;
  }

  .values {
    color: var(--muted);
    font-family: var(--sans);
    font-variant-numeric: tabular-nums;
    overflow-wrap: anywhere;
  }

  .keyword {
    color: light-dark(#9c2254, #f5a3c3);
  }

  .literal {
    color: light-dark(#6f5a00, #dfca7d);
  }

  .comment {
    color: var(--muted);
  }
</style>
