<!-- The digit pad and the buttons. The pad keeps its room when it has no use, so nothing moves. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { digitsOf } from '../../lessons/turn/typing.ts';
  import { locale } from '../shell/locale.svelte.ts';
  import type { Attempt } from './attempt.svelte.ts';

  const { attempt, base, ending }: { attempt: Attempt; base: number; ending?: Snippet } = $props();

  const words = $derived(locale.words.turn);
  const question = $derived(attempt.task?.question);
  const digits = $derived(digitsOf(base));
  const columns = $derived(
    digits.length <= 10 ? Math.min(5, digits.length) : digits.length <= 16 ? 8 : 9,
  );

  /** A tap on the pad leaves the focus in the blank. */
  const keepFocus = (event: Event): void => event.preventDefault();
</script>

<div class="controls">
  <div class="replies">
    <div
      class="pad"
      class:idle={!question?.blank}
      class:many={digits.length > 16}
      role="group"
      aria-label={words.pad}
      style:--columns={columns}
    >
      {#each digits as digit (digit)}
        <button
          class="button"
          tabindex="-1"
          onmousedown={keepFocus}
          onclick={() => attempt.type(attempt.typed + digit)}
        >
          {digit}
        </button>
      {/each}
    </div>
    {#if typeof question?.answer === 'boolean'}
      <div class="instead reversed">
        <button class="button" data-stop onclick={() => attempt.reply(false)}>
          {words.verdicts.doesNotFit}
        </button>
        <button class="button" data-stop data-work onclick={() => attempt.reply(true)}>
          {words.verdicts.fits}
        </button>
      </div>
    {:else if question?.listed}
      <div class="instead listed">
        {#each question.choices ?? [] as { column, name }, index (column)}
          <button
            class="button"
            data-stop
            data-work={index === 0 ? '' : undefined}
            onclick={() => attempt.reply(column)}
          >
            {name}
          </button>
        {/each}
      </div>
    {:else if attempt.done && ending}
      <div class="instead">{@render ending()}</div>
    {/if}
  </div>
  <div class="actions">
    <button class="button" disabled={!attempt.canUndo} onclick={attempt.undo}>{words.undo}</button>
    <button class="button" disabled={!question} onclick={attempt.hint}>{words.hint}</button>
    <button
      class="button"
      aria-label={words.erase}
      disabled={!question?.blank}
      onmousedown={keepFocus}
      onclick={() => attempt.type(attempt.typed.slice(0, -1))}
    >
      <svg viewBox="0 0 24 16" aria-hidden="true">
        <path d="M8 1h15v14H8L1 8zM12 5l6 6m0-6-6 6" />
      </svg>
    </button>
    {#if attempt.done}
      <button class="button main" onclick={attempt.restart}>{words.again}</button>
    {:else if question}
      <button
        class="button primary main"
        disabled={!question.blank}
        onmousedown={keepFocus}
        onclick={attempt.enter}
      >
        {words.enter}
      </button>
    {:else}
      <button class="button primary main" data-work onclick={attempt.enter}>
        {locale.words.stage.next}
      </button>
    {/if}
  </div>
  <p class="keys">{words.keys}</p>
</div>

<style>
  .controls {
    --key: 2.9rem;
    display: grid;
    gap: 0.4rem;
    width: 100%;
    max-width: 36rem;
    margin: 0 auto;
  }

  .replies {
    display: grid;
  }

  .pad,
  .instead {
    grid-area: 1 / 1;
    gap: 0.4rem;
  }

  .pad {
    display: grid;
    grid-template-columns: repeat(var(--columns), minmax(0, 1fr));
  }

  .pad .button {
    min-width: 0;
    min-height: var(--key);
    padding: 0;
    background: var(--page);
    font-size: 1.4rem;
    font-weight: 600;
  }

  .pad .button:active {
    background: var(--line);
  }

  .many {
    --key: 2.3rem;
    gap: 0.2rem;
  }

  .idle {
    visibility: hidden;
  }

  .instead {
    display: flex;
    align-items: end;
    font-size: 1.15rem;
    font-weight: 600;
  }

  .reversed {
    flex-direction: row-reverse;
  }

  .instead > :global(.button) {
    flex: 1 1 0;
    height: min(100%, 4rem);
    white-space: normal;
  }

  .listed {
    display: grid;
    grid-template-columns: 1fr 1fr;
  }

  .listed > .button {
    height: 100%;
  }

  .actions {
    display: flex;
    gap: 0.4rem;
  }

  .actions .button {
    min-height: var(--key);
    padding: 0 0.6rem;
  }

  .actions .main {
    flex: 1;
    font-weight: 600;
  }

  svg {
    width: 1.5rem;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.6;
    stroke-linejoin: round;
  }

  .keys {
    margin: 0;
    color: var(--muted);
    font-size: 0.8rem;
    text-align: center;
  }

  @media (hover: none) {
    .keys {
      display: none;
    }
  }

  @media (min-width: 40rem) and (min-height: 60rem) {
    .controls {
      --key: 3.6rem;
    }
  }
</style>
