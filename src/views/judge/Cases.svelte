<!-- Each case of a file beside its answer. -->
<script lang="ts">
  import Rows from '../answer/Rows.svelte';
  import SaveButtons from '../answer/SaveButtons.svelte';
  import { locale } from '../shell/locale.svelte.ts';
  import type { Answered } from '../worker/judge-types.ts';
  import { lineAt, lineCount } from '../worker/lines.ts';
  import { caseText, outputText } from './case-text.ts';

  const { answered, onopen }: { answered: Answered; onopen: (problem: string) => void } = $props();

  const FEWEST_TO_SEARCH = 20;
  const NARROW_PX = 640;

  let rows: Rows;
  let sought: number | null = $state(null);
  let width = $state(0);

  const words = $derived(locale.words.answer);
  const numbers = $derived(new Intl.NumberFormat(locale.lang));
  const count = $derived(lineCount(answered.answers));
  const narrow = $derived(width > 0 && width < NARROW_PX);
  const longest = $derived(narrow ? 13 : 21);

  function seek(number: number | null): void {
    sought = number;
    if (number) rows.reveal(number - 1);
  }
</script>

<div class="heading" bind:clientWidth={width}>
  <p role="status"><strong>{words.cases(count)}</strong> {words.took(answered.ms)}</p>
  {#if count >= FEWEST_TO_SEARCH}
    <input
      type="number"
      min="1"
      max={count}
      aria-label={words.goToCase}
      placeholder={words.goToCase}
      bind:value={() => sought, seek}
    />
  {/if}
  <SaveButtons text={answered.answers.text} fileName="output.txt" />
</div>
<div class="cases" class:narrow style:--gutter="{numbers.format(count).length}ch">
  <Rows bind:this={rows} label={words.caseList} {count} rowRem={narrow ? 3.1 : 2.25}>
    {#snippet row(index)}
      {@const problem = lineAt(answered.problems, index)}
      <div class="row" class:sought={index + 1 === sought}>
        <small>{numbers.format(index + 1)}</small>
        <span class="problem">{caseText(problem, locale.style, longest)}</span>
        <span class="answer">{outputText(lineAt(answered.answers, index), longest)}</span>
        <button
          class="button quiet"
          aria-label={words.stepsOfCase(index + 1)}
          onclick={() => onopen(problem)}
        >
          {words.steps}
        </button>
      </div>
    {/snippet}
  </Rows>
</div>

<style>
  .heading {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.4rem;
  }

  p {
    flex: 1 1 auto;
    margin: 0;
    color: var(--muted);
  }

  strong {
    margin-right: 0.5rem;
    color: var(--ink);
  }

  input {
    width: 8.5rem;
    height: var(--control);
    padding: 0 0.6rem;
    border: 1px solid var(--edge);
    border-radius: var(--radius);
    background: none;
  }

  .cases {
    display: flex;
    flex: 1;
    border-top: 1px solid var(--line);
  }

  .row {
    display: grid;
    grid-template-columns: auto minmax(0, 3fr) minmax(0, 2fr) auto;
    align-content: center;
    align-items: center;
    column-gap: 0.75rem;
    border-bottom: 1px solid var(--line);
  }

  .sought {
    background: var(--first-wash);
  }

  small,
  span {
    overflow: hidden;
    font-family: var(--mono);
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  small {
    min-width: var(--gutter);
    color: var(--muted);
    text-align: right;
  }

  .answer {
    color: var(--result);
    font-weight: 600;
  }

  .button {
    color: var(--first);
    outline-offset: -3px;
  }

  .narrow {
    min-height: 16rem;
    font-size: 0.875rem;
  }

  .narrow .row {
    grid-template-columns: auto minmax(0, 1fr) auto;
    column-gap: 0.5rem;
  }

  .narrow small,
  .narrow .button {
    grid-row: 1 / 3;
  }

  .narrow .button {
    grid-column: 3;
  }

  .narrow span {
    grid-column: 2;
  }
</style>
