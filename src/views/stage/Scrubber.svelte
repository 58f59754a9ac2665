<script lang="ts">
  import { spanIndexAt } from '../../engine/trace/search.ts';
  import { phaseName } from '../../language/narration/narrate.ts';
  import { textWidth } from '../../paper/measure.ts';
  import { overflowMark } from '../memory/overflow.svelte.ts';
  import { locale } from '../shell/locale.svelte.ts';
  import type { Player } from './player.svelte.ts';

  const { player }: { player: Player } = $props();

  const MOST_SEGMENTS = 40;
  const LABEL_PIXELS = 13;

  let width = $state(0);

  const trace = $derived(player.trace);
  const words = $derived(locale.words);
  const share = (step: number): number => (100 * step) / trace.length;
  const nameOf = (index: number): string =>
    phaseName(trace, trace.phases[index].topic, trace.phases[index].first, words);

  const current = $derived(spanIndexAt(trace.phases, player.step));
  const segments = $derived(
    trace.phases.length <= MOST_SEGMENTS ? trace.phases : [{ first: 1, last: trace.length }],
  );
  /** Every phase is named when all the names fit. Otherwise only the current one is. */
  const names = $derived.by(() => {
    if (segments !== trace.phases) return undefined;
    const all = trace.phases.map((_, index) => nameOf(index));
    const fits = (name: string, index: number): boolean =>
      textWidth(`${name} `, LABEL_PIXELS) <=
      (width * share(segments[index].last - segments[index].first + 1)) / 100;
    return all.every(fits) ? all : undefined;
  });
  const overflow = $derived(overflowMark(trace));
</script>

<div class="scrubber" bind:clientWidth={width}>
  {#each segments as { first, last }, index (index)}
    {@const done = Math.max(0, Math.min(1, (player.step - first + 1) / (last - first + 1)))}
    <div
      class="segment"
      style:left="{share(first - 1)}%"
      style:width="{share(last - first + 1)}%"
      style:--done={done}
    >
      {#if names}<span class="name" class:current={index === current && player.step > 0}>
          {names[index]}
        </span>{/if}
    </div>
  {/each}
  {#if !names && player.step > 0}
    <span
      class="name current alone"
      style:left="{share(player.step)}%"
      style:translate="-{share(player.step)}%"
    >
      {nameOf(current)}
    </span>
  {/if}
  <input
    type="range"
    aria-label={words.stage.step}
    aria-valuetext={words.stage.stepOf(player.step, trace.length)}
    min="0"
    max={trace.length}
    value={player.step}
    oninput={(event) => player.seek(event.currentTarget.valueAsNumber)}
  />
  <div class="thumb" style:left="{share(player.step)}%"></div>
  {#if overflow}
    <button
      class="overflow"
      style:left="{share(overflow.step)}%"
      aria-label={overflow.label}
      title={overflow.label}
      onclick={() => player.seek(overflow.step)}
    >
      ▲
    </button>
  {/if}
</div>

<style>
  .scrubber {
    --thumb: 1.4rem;
    position: relative;
    height: var(--control);
    margin: 0 calc(var(--thumb) / 2);
  }

  .segment {
    position: absolute;
    inset-block: 0;
  }

  .segment::after {
    content: '';
    position: absolute;
    inset: auto 2px 0.5rem 0;
    height: 0.4rem;
    border-radius: 0.2rem;
    background: linear-gradient(
      to right,
      var(--ink) calc(var(--done) * 100%),
      color-mix(in srgb, var(--edge) 55%, var(--page)) 0
    );
    forced-color-adjust: none;
  }

  .name {
    position: absolute;
    top: -0.1rem;
    color: var(--muted);
    font-size: 0.8125rem;
    font-weight: 500;
    white-space: nowrap;
  }

  .current {
    color: var(--ink);
    font-weight: 700;
  }

  /* The real slider is unseen, and overhangs by half its thumb so that its values meet the track's. */
  input {
    position: absolute;
    inset: 0 calc(var(--thumb) / -2);
    width: calc(100% + var(--thumb));
    height: 100%;
    margin: 0;
    opacity: 0;
    cursor: pointer;
  }

  .thumb {
    position: absolute;
    bottom: 0;
    width: var(--thumb);
    height: var(--thumb);
    border: 0.18rem solid var(--ink);
    border-radius: 50%;
    background: var(--panel);
    translate: -50%;
    pointer-events: none;
  }

  input:focus-visible + .thumb {
    outline: 3px solid var(--first);
    outline-offset: 2px;
  }

  .overflow {
    position: absolute;
    bottom: -0.75rem;
    width: 1.5rem;
    height: 1.5rem;
    padding: 0;
    border: 0;
    background: none;
    color: var(--danger);
    font-size: 0.8rem;
    translate: -50%;
    cursor: pointer;
  }
</style>
