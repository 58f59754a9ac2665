<!-- What to do now, and how the last reply went. It never changes size, so the paper stays still. -->
<script lang="ts">
  import type { Trace } from '../../engine/trace/trace.ts';
  import { narrate } from '../../language/narration/narrate.ts';
  import { plainText } from '../../language/spans.ts';
  import { terminalWidth } from '../../paper/measure.ts';
  import type { Style } from '../../paper/styles.ts';
  import { locale } from '../shell/locale.svelte.ts';
  import Tinted from '../ui/Tinted.svelte';
  import type { Attempt, Feedback } from './attempt.svelte.ts';

  const { attempt, trace, style }: { attempt: Attempt; trace: Trace; style: Style } = $props();

  const SIGNS: Record<Feedback['kind'], string> = {
    right: '✓',
    trying: '→',
    nudge: '→',
    wrong: '↻',
    hint: '?',
  };

  const words = $derived(locale.words);
  const question = $derived(attempt.task?.question);
  const narration = $derived(
    question ? undefined : narrate(trace, attempt.shownStep, style, words),
  );
  const feedback: Feedback | undefined = $derived.by(() => {
    if (!attempt.done) return attempt.feedback;
    const { finished, finishedAlone, finishedAfterSlips } = words.turn;
    const praise = attempt.slips.length > 0 ? finishedAfterSlips : finishedAlone;
    return { kind: 'right', say: attempt.answered > 0 ? praise : finished };
  });
  const texts = $derived([
    question?.prompt,
    narration?.equation,
    narration?.sentence,
    feedback?.say,
  ]);
  const length = $derived(terminalWidth(plainText(texts.join(''))));
</script>

<div class="coach" role="status" style:--length={Math.sqrt(length + 60)}>
  <div class="words">
    {#if question}
      <p class="prompt">
        {#if question.place}<span class="place">{words.places.phase(question.place)}</span>{/if}
        <Tinted text={question.prompt} />
      </p>
    {:else if narration}
      <p class="prompt"><Tinted text={narration.equation} /></p>
      <p><Tinted text={narration.sentence} /></p>
    {/if}
    {#if feedback}
      {#key feedback}
        <p class="feedback" data-kind={feedback.kind}>
          <span class="sign" aria-hidden="true">{SIGNS[feedback.kind]}</span>
          <span><Tinted text={feedback.say} /></span>
        </p>
      {/key}
    {/if}
  </div>
</div>

<style>
  .coach {
    container-type: size;
    overflow-y: auto;
  }

  /* Long text is set smaller, by about as much as it takes to fit. */
  .words {
    display: grid;
    gap: 0.45em;
    font-size: clamp(0.8rem, (28cqi + 82cqb) / var(--length), 1.3rem);
    line-height: 1.28;
    overflow-wrap: anywhere;
  }

  p {
    margin: 0;
  }

  .prompt {
    font-size: 1.15em;
    font-weight: 600;
  }

  .place {
    margin-right: 0.2em;
    padding: 0.1em 0.5em;
    border-radius: 1em;
    background: var(--page);
    color: var(--muted);
    font-size: 0.8em;
    white-space: nowrap;
  }

  .feedback {
    display: flex;
    gap: 0.5em;
    padding: 0.4em 0.6em;
    border-radius: var(--radius);
    background: var(--first-wash);
    animation: appear 250ms ease-out;
  }

  .sign {
    font-weight: 700;
  }

  [data-kind='right'] {
    background: var(--result-wash);
  }

  [data-kind='wrong'] {
    background: var(--second-wash);
  }

  @keyframes appear {
    from {
      opacity: 0.2;
    }
  }
</style>
