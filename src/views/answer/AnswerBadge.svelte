<script lang="ts">
  import type { Trace } from '../../engine/trace/trace.ts';
  import { answerText } from '../../language/numbers.ts';
  import type { Style } from '../../paper/styles.ts';
  import { locale } from '../shell/locale.svelte.ts';
  import Lazy from '../ui/Lazy.svelte';
  import Tinted from '../ui/Tinted.svelte';
  import { answerInBase } from './in-base.ts';

  const { trace, style, shown }: { trace: Trace; style: Style; shown: boolean } = $props();

  const LONGEST_NUMBER = 21;
  /** How many characters fit beside the equation: on a phone, in a narrow panel, in a wide one. */
  const ROOM = { phone: 9, narrow: 16, wide: 24 };

  const loadDialog = (): Promise<typeof import('./AnswerDialog.svelte')> =>
    import('./AnswerDialog.svelte');

  const words = $derived(locale.words);
  const text = $derived(answerText(trace.answer, style, LONGEST_NUMBER));
  const isShortened = $derived(text !== answerText(trace.answer, style, Infinity));
  const inBase = $derived(isShortened ? undefined : answerInBase(trace));
  const length = $derived(trace.answer.text.length);
  const bothLength = $derived(length + (inBase?.text.length ?? Infinity) + 2);
  let opened: Trace | undefined = $state.raw();
</script>

<section
  aria-label={words.stage.answer}
  class:shown
  class:shortened={isShortened}
  class:over-phone={length > ROOM.phone}
  class:over-narrow={length > ROOM.narrow}
>
  <span class="label">{words.stage.answer}</span>
  {#if shown}
    {#if inBase && bothLength <= ROOM.wide}
      <span class:wide={bothLength > ROOM.phone}>
        <Tinted text={answerText(inBase, style)} /><sub>{trace.base}</sub> =
      </span>
    {/if}
    <span class="value">
      <Tinted {text} />{#if inBase}<sub>10</sub>{/if}
    </span>
    <button
      aria-label={words.answer.showAll}
      title={words.answer.showAll}
      aria-haspopup="dialog"
      onclick={() => (opened = trace)}
    >
      <svg viewBox="0 0 12 12" aria-hidden="true"><path d="M7 1h4v4M5 11H1V7M11 1 1 11" /></svg>
    </button>
  {:else}?{/if}
</section>
{#if opened === trace}
  <Lazy load={loadDialog} props={{ trace, style, onclose: () => (opened = undefined) }} />
{/if}

<style>
  section {
    position: relative;
    display: flex;
    grid-area: 1 / 2;
    align-items: baseline;
    align-self: center;
    gap: 0.5rem;
    padding: 0.15rem 0.6rem;
    border-radius: var(--radius);
    color: var(--muted);
    font-size: 1.15rem;
    white-space: nowrap;
  }

  .shown {
    background: var(--result-wash);
  }

  .label {
    font-size: 0.875rem;
    font-weight: 600;
  }

  sub {
    font-size: 0.65em;
    line-height: 0;
  }

  button {
    display: none;
    width: 1.5rem;
    height: 1.5rem;
    margin: 0 -0.3rem;
    padding: 0;
    border: 0;
    background: none;
    cursor: pointer;
  }

  /* The whole badge can be pressed. */
  button::after {
    content: '';
    position: absolute;
    inset: 0;
  }

  .shortened button {
    display: block;
  }

  svg {
    width: 0.7em;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.4;
  }

  /* An answer with no room gives way to the button, and is still read aloud. */
  @container (max-width: 34rem) {
    .wide {
      display: none;
    }

    .over-narrow .value {
      position: absolute;
      right: 0;
      width: 1px;
      overflow: hidden;
      opacity: 0;
    }

    .over-narrow button {
      display: block;
    }
  }

  @container (max-width: 24rem) {
    .over-phone .value {
      position: absolute;
      right: 0;
      width: 1px;
      overflow: hidden;
      opacity: 0;
    }

    .over-phone button {
      display: block;
    }
  }
</style>
