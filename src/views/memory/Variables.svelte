<script lang="ts">
  import { isPacked } from '../../engine/limbs/convert.ts';
  import { locale } from '../shell/locale.svelte.ts';
  import Cell from './Cell.svelte';
  import type { Variable } from './model/variables.ts';

  const { variables, base }: { variables: readonly Variable[]; base: number } = $props();
  const words = $derived(locale.words.memory);
</script>

<div class="variables" role="group" aria-label={words.variables}>
  {#each variables as { name, text, width, role } (name)}
    <div class="variable" style:--characters={width}>
      <span aria-hidden="true">{name}</span>
      <Cell {text} {role} label="{name} = {text}" />
    </div>
  {/each}
  {#if base !== 10 && !isPacked(base)}<span class="base">{words.inBase(base)}</span>{/if}
</div>

<style>
  .variables {
    --cell-height: 1.625rem;
    --cell-font: 0.875rem;
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.3rem 1rem;
    color: var(--ink);
  }

  .variables:empty {
    display: none;
  }

  .variable {
    display: grid;
    grid-template-columns: auto calc(var(--characters) * 0.6rem + 1.1rem);
    align-items: center;
    gap: 0.4rem;
  }

  span {
    color: var(--muted);
    font-size: 0.875rem;
  }

  .base {
    margin-left: auto;
    font-size: 0.75rem;
  }
</style>
