<!-- The examples, and the ways in which the problem can be worked. -->
<script lang="ts">
  import { fittingMethods, usesDecimals } from '../../engine/plan/choose-method.ts';
  import { hasDecimals } from '../../engine/problem/problem.ts';
  import { powerText } from '../../language/place.ts';
  import { BASES } from '../../library/options.ts';
  import { locale } from '../shell/locale.svelte.ts';
  import Select from '../ui/Select.svelte';
  import { EXAMPLES } from './examples.ts';
  import type { Solver } from './solver.svelte.ts';

  const { solver }: { solver: Solver } = $props();

  const words = $derived(locale.words.stage);
  const { problem, style, method, base, decimal } = $derived(solver.choice);
  const methods = $derived(fittingMethods(problem, decimal));

  const styled = (text: string): string =>
    text.replaceAll('.', style.decimalMark).replace('×', style.times).replace('÷', style.divide);
  const baseName = (each: number): string =>
    words.baseNamed(each > 10_000 ? powerText({ base: each, power: 1 }) : String(each));

  function pickExample(index: number): void {
    if (index < 0) return;
    const { text, ...change } = EXAMPLES[index];
    solver.pick(styled(text), { method: undefined, base: undefined, decimal: false, ...change });
  }
</script>

<Select
  label={words.examples}
  value={-1}
  options={[-1, ...EXAMPLES.keys()]}
  nameOf={(index) => (index < 0 ? words.examples : styled(EXAMPLES[index].text))}
  onchange={pickExample}
/>
<div class="methods" role="group" aria-label={words.method}>
  {#each methods as each (each)}
    <button
      class="button"
      aria-pressed={each === method}
      onclick={() => solver.change({ method: each })}
    >
      {words.methods[each]}
    </button>
  {/each}
</div>
<div class="method">
  <Select
    label={words.method}
    value={method ?? methods[0]}
    options={methods}
    nameOf={(each) => words.methods[each]}
    onchange={(each) => solver.change({ method: each })}
  />
</div>
{#if problem.operation === 'divide' && !hasDecimals(problem)}
  <button
    class="button"
    aria-pressed={decimal}
    onclick={() => solver.change({ decimal: !decimal })}
  >
    {words.decimals}
  </button>
{/if}
{#if !usesDecimals(problem, decimal) && problem.operation !== 'factorial-digits'}
  <Select
    label={words.base}
    value={base ?? problem.prefixBase ?? 10}
    options={BASES}
    nameOf={baseName}
    onchange={(each) => solver.change({ base: each })}
  />
{/if}

<style>
  .methods {
    display: flex;
    gap: 0.4rem;
    margin-right: auto;
  }

  .method {
    display: none;
    margin-right: auto;
  }

  @media (max-width: 76rem) {
    .methods {
      display: none;
    }

    .method {
      display: block;
    }
  }
</style>
