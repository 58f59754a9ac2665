<script lang="ts">
  import type { Choose } from '../../lessons/course/script.ts';
  import Feedback from './Feedback.svelte';
  import Prose from './Prose.svelte';
  import type { Reader } from './reader.ts';
  import type { Outcome } from './run.svelte.ts';

  interface Props {
    beat: Choose;
    reader: Reader;
    outcome?: Outcome;
    ondone: () => void;
  }

  const { beat, reader, outcome, ondone }: Props = $props();

  // The other options can still be read about afterwards.
  let chosen: string | undefined = $derived(outcome && beat.right);

  function pick(option: string): void {
    chosen = option;
    if (option === beat.right) ondone();
  }
</script>

<ul>
  {#each beat.options as option (option)}
    {@const right = option === beat.right}
    <li>
      <button
        class="button"
        class:chosen={option === chosen}
        data-option={option}
        onclick={() => pick(option)}
      >
        <Prose inline html={reader.inlineHtml(`${beat.id}/${option}`)} />
      </button>
      <div aria-live="polite">
        {#if option === chosen}
          <Feedback tone={!right ? 'wrong' : outcome === 'own' ? 'right' : 'plain'}>
            <Prose html={reader.html(`${beat.id}/${option}/why`)} />
          </Feedback>
        {/if}
      </div>
    </li>
  {/each}
</ul>

<style>
  ul {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.4rem;
    margin: 0;
    padding: 0;
    font-size: 0.95em;
    list-style: none;
  }

  button {
    justify-content: start;
    width: 100%;
    padding: 0.4em 0.7em;
    border-color: var(--edge);
    line-height: 1.3;
    text-align: start;
    white-space: normal;
  }

  .chosen {
    margin-bottom: 0.25rem;
    border-color: var(--ink);
    box-shadow: inset 0 0 0 1px var(--ink);
  }
</style>
