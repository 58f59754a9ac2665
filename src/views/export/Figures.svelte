<!-- Draws figures inside an SVG, exactly as an exported file has them. -->
<svelte:options namespace="svg" />

<script lang="ts">
  import type { Colour, Figure } from '../../paper/export/figures.ts';
  import { elementOf } from '../../paper/export/svg.ts';

  const { figures, colours }: { figures: readonly Figure[]; colours?: Record<Colour, string> } =
    $props();
</script>

{#each figures as figure, index (index)}
  {@const { tag, attributes, text } = elementOf(figure, colours)}
  {#if tag === 'text'}<text {...attributes}>{text}</text>
  {:else if tag === 'rect'}<rect {...attributes} />
  {:else}<path {...attributes} />{/if}
{/each}
