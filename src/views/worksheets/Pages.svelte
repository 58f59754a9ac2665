<!-- The sheet and its key as they print. On screen, --mm shrinks them to fit. -->
<script lang="ts">
  import {
    bandsOf,
    KEY_SQUARE,
    keyPictures,
    keySize,
    PAGE_WIDTH,
    PUPIL_SQUARE,
    pupilSize,
  } from '../../lessons/worksheets/paging.ts';
  import type { Kind } from '../../lessons/worksheets/request.ts';
  import type { Task } from '../../lessons/worksheets/task.ts';
  import { locale } from '../shell/locale.svelte.ts';
  import Bands from './Bands.svelte';

  const { tasks, kind, withKey }: { tasks: readonly Task[]; kind: Kind; withKey: boolean } =
    $props();

  const words = $derived(locale.words.printing.sheets);
  const someRight = $derived(kind === 'mistake' && tasks.some((task) => !task.mistake));
</script>

<div class="pages" style:--page-width={PAGE_WIDTH}>
  <article aria-label={words.titles[kind]}>
    <div class="lines">
      <span class="line name">{words.name}</span><span class="line">{words.date}</span>
    </div>
    <h2>{words.titles[kind]}</h2>
    <p>{someRight ? words.someRight : words.instructions[kind]}</p>
    <Bands
      bands={bandsOf(tasks, pupilSize, PUPIL_SQUARE, 3)}
      square={PUPIL_SQUARE}
      answerOf={(task) => task.claimed}
      workingsOf={(task) => [task.given]}
    >
      {#snippet under()}
        {#if kind === 'mistake'}<span class="line correction">{words.rightAnswer}</span>{/if}
      {/snippet}
    </Bands>
  </article>
  {#if withKey}
    <article class="key" aria-label={words.key}>
      <h2>{words.key}</h2>
      {#if kind === 'mistake'}<p>{words.keyToMistakes}</p>{/if}
      <Bands
        bands={bandsOf(tasks, keySize, KEY_SQUARE, kind === 'mistake' ? 3 : 4)}
        square={KEY_SQUARE}
        answerOf={(task) => task.answer}
        workingsOf={keyPictures}
      >
        {#snippet under({ mistake })}
          {#if kind === 'mistake'}
            <p class="mistake">{mistake ? words.mistakes[mistake.id] : words.noMistake}</p>
          {/if}
        {/snippet}
      </Bands>
    </article>
  {/if}
</div>

<style>
  article {
    --mm: 1mm;
    box-sizing: content-box;
    width: calc(var(--page-width) * var(--mm));
    margin: 0 auto;
    color: #000;
    font-size: calc(4 * var(--mm));
    font-variant-numeric: tabular-nums;
  }

  .key {
    font-size: calc(3.3 * var(--mm));
    break-before: page;
  }

  h2 {
    margin: 0;
    font-size: calc(5.5 * var(--mm));
  }

  p {
    margin: 0;
  }

  .lines {
    display: flex;
    gap: 2em;
    padding: 0.6em 0.75em 0.8em 0;
  }

  .line {
    display: flex;
    flex: 1;
    gap: 0.5em;
  }

  .line::after {
    content: '';
    flex: 1;
    border-bottom: 1px solid;
  }

  .name {
    flex: 2;
  }

  .correction {
    padding-top: 1em;
    font-size: 0.85em;
  }

  .mistake {
    padding-top: var(--mm);
    font-weight: 600;
  }

  @media screen {
    .pages {
      container-type: inline-size;
    }

    article {
      --mm: min(100cqw / 202, 0.3rem);
      margin-bottom: var(--gap);
      padding: calc(10 * var(--mm));
      border: 1px solid var(--line);
      background: #fff;
      forced-color-adjust: none;
    }
  }
</style>
