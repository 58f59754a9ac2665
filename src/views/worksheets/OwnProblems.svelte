<script lang="ts">
  import type { BadLine } from '../../lessons/worksheets/worksheet.ts';
  import { locale } from '../shell/locale.svelte.ts';

  interface Props {
    text: string;
    badLines: readonly BadLine[];
    onchange: (text: string) => void;
  }

  const { text, badLines, onchange }: Props = $props();

  const MOST_NAMED = 8;
  const id = $props.id();
  const words = $derived(locale.words.printing.sheets);
  const { times, divide } = $derived(locale.style);
</script>

<label for="{id}-text">{words.own}</label>
<textarea
  id="{id}-text"
  rows="7"
  spellcheck="false"
  autocapitalize="off"
  placeholder={`478 + 356\n835 ${times} 49\n7546 ${divide} 23`}
  aria-invalid={badLines.length > 0}
  aria-describedby="{id}-faults"
  value={text}
  oninput={(event) => onchange(event.currentTarget.value)}></textarea>
<!-- A line is bad until it has been typed out, so the news must not interrupt. -->
<div id="{id}-faults" role="alert" aria-live="polite">
  {#each badLines.slice(0, MOST_NAMED) as { line, text, cause } (line)}
    <p>{words.badLine(line, text, cause)}</p>
  {/each}
  {#if badLines.length > MOST_NAMED}<p>{words.moreBadLines(badLines.length - MOST_NAMED)}</p>{/if}
</div>

<style>
  label {
    font-weight: 650;
  }

  textarea {
    padding: 0.4rem 0.6rem;
    border: 1px solid var(--edge);
    border-radius: var(--radius);
    background: var(--panel);
    resize: vertical;
  }

  p {
    margin: 0 0 0.3rem;
    color: var(--danger);
    font-size: 0.875rem;
    overflow-wrap: anywhere;
  }
</style>
