<script lang="ts">
  import { answerText } from '../../language/numbers.ts';
  import { plainText } from '../../language/spans.ts';
  import { answerTo, respond, type Question } from '../../lessons/course/questions.ts';
  import { locale } from '../shell/locale.svelte.ts';
  import Feedback from './Feedback.svelte';
  import Prose from './Prose.svelte';
  import type { Reader } from './reader.ts';
  import type { Outcome } from './run.svelte.ts';

  interface Props {
    question: Question;
    reader: Reader;
    outcome?: Outcome;
    ondone: () => void;
  }

  const { question, reader, outcome, ondone }: Props = $props();

  let typed = $state('');
  /** A new object for each try, so that the same reply is given again. */
  let tried: { text: string } | undefined = $state.raw();

  const words = $derived(locale.words.course);
  const answer = $derived(answerTo(question));
  const response = $derived(tried && respond(question, tried.text, locale.style, locale.words));

  function check(event: SubmitEvent): void {
    event.preventDefault();
    tried = { text: typed };
    if (response?.kind === 'right') ondone();
  }

  /** On a touch screen, focus would bring up a keyboard over the question. */
  function focusWithMouse(box: HTMLInputElement): void {
    if (window.matchMedia?.('(pointer: fine)').matches) box.focus({ preventScroll: true });
  }
</script>

{#if outcome}
  <p>{locale.words.stage.answer} <b>{plainText(answerText(answer, locale.style))}</b></p>
{:else}
  <form onsubmit={check}>
    <input
      aria-label={words.yourAnswer}
      placeholder={words.yourAnswer}
      inputmode={/^[\d.]+$/.test(answer.text) ? 'decimal' : 'text'}
      autocomplete="off"
      bind:value={typed}
      {@attach focusWithMouse}
    />
    <button class="button primary">{words.check}</button>
  </form>
{/if}
<div aria-live="polite">
  {#if outcome}
    <Feedback tone={outcome === 'own' ? 'right' : 'plain'}>
      <Prose html={reader.html(`${question.beat.id}/right`)} />
    </Feedback>
  {:else if response && response.kind !== 'right'}
    {#key tried}
      <Feedback tone={response.kind === 'unreadable' ? 'plain' : 'wrong'}>
        {#if response.kind === 'passage'}<Prose
            html={reader.html(response.id)}
          />{:else}{response.text}{/if}
      </Feedback>
    {/key}
  {/if}
</div>

<style>
  p {
    margin: 0;
    overflow-wrap: anywhere;
  }

  b {
    margin-inline-start: 0.3em;
    color: var(--result);
  }

  form {
    display: flex;
    gap: 0.5rem;
  }

  input {
    flex: 1;
    width: 0;
    min-height: 2.75rem;
    padding: 0 0.7rem;
    border: 1px solid var(--edge);
    border-radius: var(--radius);
    background: var(--panel);
  }
</style>
