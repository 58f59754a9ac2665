<!-- Place-value counters in frames of ten, in step with a sum or a difference. -->
<script lang="ts">
  import { eventOfStep } from '../../../engine/trace/trace.ts';
  import { locale } from '../../shell/locale.svelte.ts';
  import type { FigureProps } from '../figure.ts';
  import { countersAt, FRAME, THIRD_FRAME, WAITING, wholeAt } from './counters.ts';

  const { trace, step, style }: FigureProps = $props();

  const CELL = 30;
  const ACROSS = 5;
  const COLUMN = ACROSS * CELL + 14;
  const HEADING = 26;
  const FRAME_PITCH = 2 * CELL + 6;
  const CAPTION = 24;

  const words = $derived(locale.words.course);
  const adding = $derived(trace?.problem.operation === 'add');
  const counters = $derived(trace ? countersAt(trace, step, style) : []);
  const places = $derived(Math.max(0, ...counters.map(({ worth }) => worth)) + 1);
  const frames = $derived(adding ? [0, FRAME] : [0, FRAME, THIRD_FRAME]);
  const event = $derived(trace && eventOfStep(trace, step));
  const full = $derived(event?.kind === 'column' && event.total >= FRAME ? event.at : undefined);

  // Going back undoes the later step's swap.
  let previous = 0;
  const whole = $derived.by(() => {
    const crossed = Math.max(previous, step);
    previous = step;
    return trace && wholeAt(trace, crossed, style);
  });

  const leftOf = (place: number): number => (places - 1 - place) * COLUMN + 7;
  const nameOf = (power: number): string => locale.words.places.phase({ power, base: 10 });

  function topOf(slot: number): number {
    if (slot === WAITING) return HEADING;
    const above = (adding ? CELL + 4 : 0) + (slot >= THIRD_FRAME ? CAPTION : 0);
    const row = Math.floor((slot % FRAME) / ACROSS);
    return HEADING + above + Math.floor(slot / FRAME) * FRAME_PITCH + row * CELL;
  }

  function shift(place: number, slot: number): string {
    const across = slot === WAITING ? 2 : slot % ACROSS;
    return `translate(${leftOf(place) + (across + 0.5) * CELL}px, ${topOf(slot) + CELL / 2}px)`;
  }

  const summary = $derived(
    Array.from({ length: places }, (_, index) => {
      const place = places - 1 - index;
      const held = counters.filter((each) => each.place === place && each.look === 'solid');
      return `${nameOf(place)} ${held.length}`;
    }).join(', '),
  );
</script>

<svg
  viewBox="0 0 {places * COLUMN} {topOf(frames[frames.length - 1]) + FRAME_PITCH}"
  style:max-width="{places * 16}rem"
  role="img"
  aria-label="{words.counters}: {summary}"
>
  {#each { length: places }, place (place)}
    <text class="name" x={leftOf(place) + (ACROSS * CELL) / 2} y="12">{nameOf(place)}</text>
    {#each frames as first (first)}
      <rect
        class:full={place === full && first === 0}
        x={leftOf(place) - 1}
        y={topOf(first) - 1}
        width={ACROSS * CELL + 2}
        height={2 * CELL + 2}
        rx="9"
      />
    {/each}
  {/each}
  {#if !adding}
    <text class="name" x={(places * COLUMN) / 2} y={topOf(THIRD_FRAME) - 14}>
      {words.countersTake}
    </text>
  {/if}
  {#each counters as { id, worth, place, slot, role, look } (id)}
    <g
      class="counter {role} {look}"
      class:whole={id === whole}
      style:transform={shift(place, slot)}
    >
      <circle r="13.5" />
      <text style:font-size="{[17, 15, 12.5, 9.5][worth]}px">{10 ** worth}</text>
      {#if look === 'crossed'}<path d="M-11 11 11-11" />{/if}
    </g>
  {/each}
</svg>

<style>
  svg {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: auto;
  }

  text {
    font-weight: 700;
    letter-spacing: -0.04em;
    text-anchor: middle;
    dominant-baseline: central;
  }

  .name {
    fill: var(--muted);
    font-size: 17px;
    font-weight: 600;
    letter-spacing: 0;
  }

  rect {
    fill: var(--page);
    stroke: var(--line);
  }

  .full {
    fill: var(--carry-wash);
    stroke: var(--carry);
    stroke-dasharray: 6 4;
    stroke-width: 3;
  }

  /* A counter arrives before it fades. */
  .counter {
    transition:
      transform 1000ms ease-in-out,
      opacity 200ms;
  }

  .unseen {
    opacity: 0;
    transition-delay: 0ms, 900ms;
  }

  /* A ten and its ones are never on the mat together: it comes as they land, and goes as they leave. */
  .whole {
    transition-delay: 0ms, 900ms;
  }

  .whole.unseen {
    transition-delay: 0ms;
  }

  circle {
    fill: var(--role);
    stroke: var(--role);
    stroke-width: 1.5;
    transition:
      fill 400ms,
      stroke 400ms;
  }

  .counter text {
    fill: var(--panel);
  }

  .ring circle,
  .crossed circle {
    fill: var(--panel);
    stroke-dasharray: 4 2.5;
  }

  .ring text,
  .crossed text {
    fill: var(--role);
  }

  .crossed {
    --role: var(--faint);
  }

  path {
    stroke: var(--second);
    stroke-linecap: round;
    stroke-width: 2.5;
  }
</style>
