<script lang="ts">
  import { shortened } from '../../language/numbers.ts';
  import { locale } from '../shell/locale.svelte.ts';
  import type { Checked } from '../worker/judge-types.ts';
  import { caseText } from './case-text.ts';
  import { likelyCauses } from './causes.ts';
  import Difference from './Difference.svelte';

  const { checked, onopen }: { checked: Checked; onopen?: (problem: string) => void } = $props();

  const words = $derived(locale.words.answer);
</script>

{#if checked.kind === 'same'}
  <p class="same"><span aria-hidden="true">✓</span> {words.allRight(checked.cases)}</p>
{:else if checked.kind === 'bad-input'}
  <p>{words.mendInput}</p>
{:else if checked.kind === 'extra'}
  <p class="bad">{words.extraLine(checked.line, shortened(checked.given))}</p>
{:else}
  {@const { problem, index, expected } = checked}
  <p class="bad">
    {checked.kind === 'wrong'
      ? words.wrongCase(index + 1, checked.line)
      : words.missingCase(index + 1)}
  </p>
  <p class="case">
    <span>
      {caseText(problem, locale.style)}{checked.kind === 'missing'
        ? ` = ${shortened(expected)}`
        : ''}
    </span>
    {#if onopen}
      <button class="button" onclick={() => onopen(problem)}>{words.openSteps}</button>
    {/if}
  </p>
  {#if checked.kind === 'wrong'}
    {@const { given, position } = checked}
    <Difference {expected} {given} {position} />
    <p>{words.partsAt(position + 1, expected.length, given.length)}</p>
    {#each likelyCauses(checked, locale.style, locale.words) as cause (cause)}
      <p class="cause">{cause}</p>
    {/each}
  {/if}
{/if}

<style>
  p {
    margin: 0;
    overflow-wrap: anywhere;
  }

  .same,
  .bad {
    color: var(--result);
    font-weight: 650;
  }

  .bad {
    color: var(--danger);
  }

  .case {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.25rem 0.75rem;
  }

  .case span {
    font-family: var(--mono);
  }

  .case button {
    min-height: 2rem;
  }

  .cause {
    padding: 0.4rem 0.75rem;
    border-radius: var(--radius);
    background: var(--page);
  }
</style>
