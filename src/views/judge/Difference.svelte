<!-- The right line above the student's, around the first character where they part. -->
<script lang="ts">
  import { locale } from '../shell/locale.svelte.ts';

  const { expected, given, position }: { expected: string; given: string; position: number } =
    $props();

  const REACH = 10;

  const words = $derived(locale.words.answer);
  const from = $derived(Math.max(0, position - REACH));
  const to = $derived(from + 2 * REACH + 1);
</script>

{#snippet line(label: string, text: string, kind: string)}
  {@const before = (from > 0 ? '…' : '') + text.slice(from, position)}
  {@const after = text.slice(position + 1, to) + (text.length > to ? '…' : '')}
  <dt>{label}</dt>
  <dd>{before}<mark class={kind}>{text[position] ?? ' '}</mark>{after}</dd>
{/snippet}

<dl>
  {@render line(words.expected, expected, 'right')}
  {@render line(words.yours, given, 'wrong')}
</dl>

<style>
  dl {
    display: grid;
    grid-template-columns: auto 1fr;
    align-items: baseline;
    gap: 0.2rem 0.75rem;
    margin: 0;
  }

  dt {
    color: var(--muted);
    font-size: 0.875rem;
  }

  dd {
    margin: 0;
    font-family: var(--mono);
    font-variant-ligatures: none;
    white-space: pre;
  }

  mark {
    display: inline-block;
    margin: 0 0.1rem;
    padding: 0 0.15rem;
    border: 2px solid;
    border-radius: 0.25rem;
    background: none;
    font-weight: 700;
  }

  .right {
    color: var(--result);
  }

  .wrong {
    border-style: dashed;
    color: var(--danger);
  }
</style>
