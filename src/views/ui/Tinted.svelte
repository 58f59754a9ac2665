<script lang="ts">
  import { spansOf } from '../../language/spans.ts';

  const { text }: { text: string } = $props();

  // A dash must not begin a line.
  const spans = $derived(spansOf(text.replaceAll(' —', '\u00a0—')));
</script>

{#each spans as span, index (index)}{#if span.tint}<span class={span.tint}>
      {span.text}
    </span>{:else}{span.text}{/if}{/each}

<style>
  span {
    color: var(--role, var(--result));
    font-weight: 650;
  }

  .bar,
  .dot {
    color: var(--result);
  }

  .bar {
    text-decoration: overline 0.07em;
  }

  .dot {
    position: relative;
  }

  .dot::before {
    content: '';
    position: absolute;
    top: -0.02em;
    left: calc(50% - 0.08em);
    border: 0.08em solid;
    border-radius: 50%;
  }
</style>
