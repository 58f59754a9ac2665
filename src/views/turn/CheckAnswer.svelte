<!-- Judges a whole answer, and shows the mistakes that would lead to it. -->
<script lang="ts">
  import { ProblemError } from '../../engine/problem/error.ts';
  import type { Trace } from '../../engine/trace/trace.ts';
  import { isPacked } from '../../engine/limbs/convert.ts';
  import { problemText, remainderText } from '../../language/numbers.ts';
  import {
    checkAnswer,
    type CheckSettings,
    type Verdict,
  } from '../../lessons/mistakes/diagnose.ts';
  import { faultyWorking } from '../../lessons/mistakes/faulty-working.ts';
  import { pointAt } from '../../lessons/mistakes/wrong-place.ts';
  import type { Style } from '../../paper/styles.ts';
  import { progressStore } from '../progress/progress.svelte.ts';
  import { locale } from '../shell/locale.svelte.ts';
  import Tinted from '../ui/Tinted.svelte';
  import DialogButton from './DialogButton.svelte';
  import WorkingPicture from './WorkingPicture.svelte';

  const { trace, style }: { trace: Trace; style: Style } = $props();

  let typed = $state('');
  /** Another problem leaves it unchecked again. */
  let checked: string | undefined = $derived(void trace);

  const words = $derived(locale.words.turn.check);
  const settings: CheckSettings = $derived.by(() => {
    const { method, base, decimal, places } = trace;
    return { method, base, decimal, places, style, words: locale.words };
  });
  const outcome: Verdict | ProblemError | undefined = $derived.by(() => {
    try {
      return checked ? checkAnswer(trace.problem, trace.answer, checked, settings) : undefined;
    } catch (error) {
      if (error instanceof ProblemError) return error;
      throw error;
    }
  });
  const verdict = $derived(outcome instanceof ProblemError ? undefined : outcome);

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    if (checked === typed.trim()) return;
    checked = typed.trim();
    const mistakes = verdict?.matches.map(({ id }) => id) ?? [];
    if (mistakes.length > 0) progressStore.recordResult({ right: false, mistakes });
  }
</script>

<DialogButton quiet title={words.open}>
  <form onsubmit={submit}>
    <span class="problem"><Tinted text={problemText(trace.problem, style)} /> =</span>
    <!-- svelte-ignore a11y_autofocus (it is what the dialog is opened for) -->
    <input
      aria-label={words.field}
      inputmode={/^[\d.]+$/.test(trace.answer.text) && trace.problem.operation !== 'divide'
        ? 'decimal'
        : 'text'}
      autocomplete="off"
      spellcheck="false"
      autofocus
      bind:value={typed}
    />
    <button class="button primary">{locale.words.turn.enter}</button>
  </form>
  <p class="note">
    {#if trace.base !== 10 && !isPacked(trace.base)}{words.inDecimal}{/if}
    {#if trace.answer.remainder !== undefined}{words.remainderExample(
        `12 ${remainderText('3', style)}`,
      )}{/if}
  </p>
  {#if outcome instanceof ProblemError}
    <p class="verdict" role="alert">{locale.words.errors.describe(outcome.fault)}</p>
  {/if}
  <div role="status">
    {#if verdict}
      <p class="verdict" class:right={verdict.correct}>
        <strong>{verdict.correct ? words.right : words.wrong}</strong>
        {#if verdict.matches.length > 1}
          {words.several}
        {:else if verdict.matches.length === 1}
          {verdict.matches[0].explanation}
        {:else if verdict.wrongPlace}
          {pointAt(verdict.wrongPlace, locale.words)}
        {/if}
      </p>
    {/if}
  </div>
  {#each verdict?.matches ?? [] as match (match.id)}
    {@const comparison = faultyWorking(trace.problem, match, settings)}
    <section>
      {#if verdict?.matches.length !== 1}<p>{match.explanation}</p>{/if}
      {#if comparison}
        <div class="pair">
          <WorkingPicture
            faulty
            picture={comparison.faulty}
            beside={comparison.right}
            title={words.faulty}
            {style}
          />
          <WorkingPicture
            picture={comparison.right}
            beside={comparison.faulty}
            title={words.correct}
            {style}
          />
        </div>
        <p class="note">{words.parting}</p>
      {/if}
    </section>
  {/each}
</DialogButton>

<style>
  form {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.5rem;
  }

  .problem,
  input {
    font-size: 1.4rem;
    overflow-wrap: anywhere;
  }

  input {
    flex: 1 1 5rem;
    width: 0;
    min-height: var(--control);
    padding: 0 0.6rem;
    border: 1px solid var(--edge);
    border-radius: var(--radius);
    background: none;
  }

  p {
    margin: 0.5rem 0;
  }

  .note {
    margin-bottom: 0;
    color: var(--muted);
    font-size: 0.875rem;
  }

  .verdict {
    padding: 0.5rem 0.75rem;
    border-radius: var(--radius);
    background: var(--second-wash);
    font-size: 1.1rem;
    overflow-wrap: anywhere;
  }

  .right {
    background: var(--result-wash);
  }

  section + section {
    margin-top: 0.75rem;
    border-top: 1px solid var(--line);
  }

  .pair {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 0.5rem;
  }
</style>
