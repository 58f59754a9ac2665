<script lang="ts">
  import { locale } from '../shell/locale.svelte.ts';
  import { choose } from '../shell/settings.svelte.ts';
  import { SPEEDS } from '../shell/stored-settings.ts';
  import { takesFocus } from '../ui/focus.ts';
  import Select from '../ui/Select.svelte';
  import type { Player } from './player.svelte.ts';
  import Scrubber from './Scrubber.svelte';

  const { player }: { player: Player } = $props();

  const words = $derived(locale.words.stage);
  const { length } = $derived(player.trace);
</script>

{#snippet phaseButton(label: string, onclick: () => void, path: string)}
  <button class="button quiet" aria-label={label} title={label} {onclick}>
    <svg viewBox="0 0 12 12" aria-hidden="true"><path d={path} /></svg>
  </button>
{/snippet}

<div class="frame">
  <div class="bar">
    <div class="buttons">
      <button class="button" aria-disabled={player.step === 0} onclick={player.back}>
        <span aria-hidden="true">‹</span>{words.back}
      </button>
      <button class="button" onclick={player.toggle}>
        <span class="steady" data-other={player.playing ? words.play : words.pause}>
          {player.playing ? words.pause : words.play}
        </span>
      </button>
      <button
        class="button primary"
        data-next
        aria-disabled={player.atEnd}
        onclick={player.next}
        {@attach takesFocus('next')}
      >
        {words.next}<span aria-hidden="true">›</span>
      </button>
    </div>
    <div class="timeline">
      {@render phaseButton(words.previousPhase, player.previousPhase, 'M1 1h2v10H1zM11 1v10L4 6z')}
      <Scrubber {player} />
      {@render phaseButton(words.nextPhase, player.nextPhase, 'M9 1h2v10H9zM1 1v10l7-5z')}
    </div>
    <span class="count steady" data-other={words.stepOf(length, length)}>
      {words.stepOf(player.step, length)}
    </span>
    <Select
      label={words.speed}
      value={player.speed}
      options={SPEEDS}
      nameOf={(speed) => `${speed.toLocaleString(locale.lang)}×`}
      onchange={(speed) => choose({ speed })}
    />
  </div>
</div>

<style>
  .frame {
    container-type: inline-size;
  }

  .bar {
    display: grid;
    grid-template-columns: auto 1fr auto auto;
    align-items: center;
    gap: 0.4rem var(--gap);
  }

  .buttons {
    display: flex;
    gap: 0.6rem;
  }

  .timeline {
    display: grid;
    grid-template-columns: auto 1fr auto;
    align-items: end;
  }

  .timeline .button {
    margin-bottom: -0.3rem;
  }

  svg {
    width: 0.8rem;
    fill: currentColor;
  }

  .count {
    color: var(--muted);
    font-variant-numeric: tabular-nums;
    text-align: end;
    white-space: nowrap;
  }

  /* Keeps the width of the longest wording, so that its neighbours never move. */
  .steady::after {
    content: attr(data-other);
    display: block;
    height: 0;
    overflow: hidden;
    visibility: hidden;
  }

  @container (max-width: 46rem) {
    .bar {
      grid-template-columns: minmax(0, 1fr) auto;
    }

    .timeline {
      grid-area: 1 / 1;
    }

    .count {
      grid-area: 1 / 2;
      max-width: 6.5rem;
      font-size: 0.8125rem;
      line-height: 1.1;
      white-space: normal;
    }

    .buttons > * {
      flex: 1;
      min-height: 2.75rem;
      padding: 0 0.5rem;
    }
  }
</style>
