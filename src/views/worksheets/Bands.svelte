<!-- Numbered problems in rows. A page break can fall only between two rows. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Answer } from '../../engine/answer.ts';
  import { answerText, problemText } from '../../language/numbers.ts';
  import { plainText } from '../../language/spans.ts';
  import type { Band } from '../../lessons/worksheets/paging.ts';
  import type { Squared } from '../../lessons/worksheets/squared.ts';
  import type { Task } from '../../lessons/worksheets/task.ts';
  import { locale } from '../shell/locale.svelte.ts';
  import Tinted from '../ui/Tinted.svelte';
  import SquaredPaper from './SquaredPaper.svelte';

  interface Props {
    bands: readonly Band<Task>[];
    square: number;
    answerOf: (task: Task) => Answer | undefined;
    workingsOf: (task: Task) => readonly Squared[];
    under?: Snippet<[Task]>;
  }

  const { bands, square, answerOf, workingsOf, under }: Props = $props();

  const tasks = $derived(bands.flatMap(({ items }) => items));

  function equation(task: Task): string {
    const answer = answerOf(task);
    return `${problemText(task.problem, locale.style)} = ${answer ? answerText(answer, locale.style) : ''}`;
  }
</script>

{#each bands as { items, across, columns, rows }, band (band)}
  <div class="band" style:--across={across}>
    {#each items as task, index (index)}
      {@const text = equation(task)}
      <figure>
        <figcaption><b>{tasks.indexOf(task) + 1})</b> <span><Tinted {text} /></span></figcaption>
        <SquaredPaper
          workings={workingsOf(task)}
          {columns}
          {rows}
          {square}
          label={locale.words.printing.sheets.working(plainText(text))}
        />
        <div class="under">{@render under?.(task)}</div>
      </figure>
    {/each}
  </div>
{/each}

<style>
  .band {
    display: grid;
    grid-template: auto auto auto / repeat(var(--across), minmax(0, 1fr));
    padding-top: calc(4 * var(--mm));
    break-inside: avoid;
  }

  figure {
    display: grid;
    grid-row: span 3;
    grid-template: subgrid / minmax(0, 1fr);
    margin: 0;
    padding-right: calc(3 * var(--mm));
  }

  figcaption {
    display: flex;
    gap: 0.5em;
    padding-bottom: var(--mm);
    overflow-wrap: anywhere;
  }

  b {
    flex: none;
  }

  figcaption :global(span) {
    color: inherit !important;
    font-weight: 450 !important;
  }
</style>
