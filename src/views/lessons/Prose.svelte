<script lang="ts">
  /** `html` must come from a `Reader`, which escapes raw HTML. */
  const { html, inline = false }: { html: string; inline?: boolean } = $props();
</script>

<!-- eslint-disable-next-line svelte/no-at-html-tags -->
<svelte:element this={inline ? 'span' : 'div'} class="prose">{@html html}</svelte:element>

<style>
  div {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.6em;
    overflow-wrap: break-word;
  }

  .prose :global {
    > * {
      margin: 0;
    }

    ul,
    ol {
      padding-left: 1.4em;
    }

    code {
      font-family: var(--mono);
      font-size: 0.875em;
      font-variant-ligatures: none;
    }

    pre {
      padding: 0.5em 0.7em;
      border-radius: var(--radius);
      background: var(--page);
      font-size: 0.9em;
      white-space: pre-wrap;
    }

    table {
      border-collapse: collapse;
      font-size: 0.9em;
    }

    th,
    td {
      padding: 0.2em 0.4em;
      border-bottom: 1px solid var(--line);
      text-align: start;
    }

    .bar {
      text-decoration: overline 0.07em;
    }

    .dot {
      background: radial-gradient(circle, currentColor 0.08em, transparent 0.1em) top / 100% 0.2em
        no-repeat;
    }
  }
</style>
