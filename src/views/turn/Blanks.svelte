<!-- What can be written in or tapped, laid over the paper. The paper itself draws what is typed. -->
<script lang="ts">
  import { blankBox, choiceBox } from '../../lessons/turn/blanks.ts';
  import { HINTS, type Task } from '../../lessons/turn/task.ts';
  import type { Box, Grid } from '../../paper/grid.ts';
  import { locale } from '../shell/locale.svelte.ts';
  import type { Attempt } from './attempt.svelte.ts';
  import { boxStyle } from './box-style.ts';

  interface Props {
    attempt: Attempt;
    task: Task;
    grid: Grid;
    place: (box: Box) => Box;
  }

  const { attempt, task, grid, place }: Props = $props();

  const { blank, choices = [], answer, listed } = $derived(task.question);

  function read(event: Event & { currentTarget: HTMLInputElement }): void {
    // Rewriting the field in the middle of a composition would break the input method.
    if (event instanceof InputEvent && event.isComposing) return;
    attempt.type(event.currentTarget.value);
    event.currentTarget.value = attempt.typed;
  }
</script>

<div class="blanks">
  {#if blank}
    <input
      class={blank.role}
      class:wrong={attempt.feedback?.kind === 'wrong' && !attempt.typed}
      style={boxStyle(place(blankBox(grid, blank)))}
      aria-label={locale.words.turn.blank}
      inputmode="none"
      autocomplete="off"
      spellcheck="false"
      data-work
      data-stop
      value={attempt.typed}
      oninput={read}
      oncompositionend={read}
    />
  {/if}
  {#each listed ? [] : choices as choice, index (choice.column)}
    <button
      class:optional={blank}
      class:told={attempt.hints === HINTS && choice.column === answer}
      style={boxStyle(place(choiceBox(grid, choice)))}
      aria-label={choice.name}
      data-work={index === 0 ? '' : undefined}
      data-stop
      onclick={() => attempt.reply(choice.column)}
    ></button>
  {/each}
</div>

<style>
  /* Clipped, so that typing in a blank that is out of view cannot scroll the paper away. */
  .blanks {
    position: absolute;
    inset: 0;
    overflow: clip;
    pointer-events: none;
  }

  input,
  button {
    position: absolute;
    pointer-events: auto;
    padding: 0;
    border-radius: 0.5rem;
    background: none;
    touch-action: manipulation;
  }

  input {
    border: 2px solid var(--role);
    outline: none;
    color: transparent;
    font-size: 16px;
    caret-color: transparent;
  }

  input::selection {
    background: none;
    color: transparent;
  }

  input:focus {
    border-width: 3px;
    box-shadow: 0 0 0 4px color-mix(in srgb, var(--role) 25%, transparent);
  }

  input.wrong {
    --role: var(--danger);
    border-style: dashed;
  }

  button {
    border: 2px dashed var(--edge);
    cursor: pointer;
  }

  button.optional {
    border-width: 1px;
  }

  button:focus-visible {
    outline-offset: -2px;
  }

  button.told {
    border: 3px solid var(--carry);
    background: color-mix(in srgb, var(--carry) 18%, transparent);
  }

  @media (hover: hover) {
    button:hover {
      border-color: var(--carry);
    }
  }
</style>
