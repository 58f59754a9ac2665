<!-- Three ways to multiply, timed on this device. -->
<script module lang="ts">
  import type { Timing } from './race.ts';

  /** Kept while the learner turns the pages. */
  let timings: readonly Timing[] = $state.raw([]);
</script>

<script lang="ts">
  import { onDestroy } from 'svelte';
  import { locale } from '../../../shell/locale.svelte.ts';
  import { measure } from '../../../worker/client.ts';
  import type { FigureProps } from '../../figure.ts';
  import { LOOKS } from './looks.ts';
  import { race, RUNNERS, SIZES, type Outcome } from './race.ts';
  import SpeedPlot from './SpeedPlot.svelte';

  const SIGNS = { skipped: '—', failed: '✗' };

  const { label }: FigureProps = $props();
  let running: AbortController | undefined = $state.raw();

  const status = $derived.by(() => {
    if (running) return 'running';
    if (timings.length === 0) return 'ready';
    return timings.length < SIZES.length * RUNNERS.length ? 'stopped' : 'done';
  });
  const notes = $derived(
    Object.entries(SIGNS).filter(([id]) => timings.some(({ outcome }) => outcome === id)),
  );

  async function start(): Promise<void> {
    const { signal } = (running = new AbortController());
    timings = [];
    for await (const timing of race(measure, signal)) timings = [...timings, timing];
    if (!signal.aborted) running = undefined;
  }

  function stop(): void {
    running?.abort();
    running = undefined;
  }

  function written(outcome: Outcome | undefined): string {
    if (typeof outcome !== 'number') return outcome ? SIGNS[outcome] : '';
    return outcome.toLocaleString(locale.lang, { maximumSignificantDigits: 2 });
  }

  onDestroy(stop);
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (a keyboard must be able to scroll it) -->
<div class="speed" tabindex="0">
  <div class="controls">
    <button class="button primary" onclick={running ? stop : start}>
      {label(running ? 'stop' : 'measure')}
    </button>
    <span role="status">{label(status)}</span>
  </div>
  <SpeedPlot {timings} {label} />
  <div class="numbers">
    <table>
      <caption>{label('time')}</caption>
      <thead>
        <tr>
          <th scope="col">{label('digits')}</th>
          {#each RUNNERS as kind (kind)}
            <th scope="col" style:color={LOOKS[kind].colour}>
              <svg viewBox="-8 -8 16 16" aria-hidden="true"><path d={LOOKS[kind].mark} /></svg>
              {label(kind)}
            </th>
          {/each}
        </tr>
      </thead>
      <tbody>
        {#each SIZES as digits (digits)}
          {@const row = timings.filter((timing) => timing.digits === digits)}
          <tr>
            <th scope="row">{digits.toLocaleString(locale.lang)}</th>
            {#each RUNNERS as kind (kind)}
              <td>{written(row.find((timing) => timing.kind === kind)?.outcome)}</td>
            {/each}
          </tr>
        {/each}
      </tbody>
    </table>
    {#each notes as [id, sign] (id)}<p>{sign} {label(id)}</p>{/each}
  </div>
</div>

<style>
  .speed {
    display: grid;
    flex: 1 1 0;
    grid-template: auto 1fr / minmax(0, 1fr) 20rem;
    gap: 0.5rem 1rem;
    padding: 0.3rem;
    overflow-y: auto;
  }

  .controls {
    display: flex;
    grid-column: 1 / -1;
    align-items: center;
    gap: 0.75rem;
  }

  button {
    flex: none;
    min-width: 7rem;
  }

  span,
  p,
  caption {
    margin: 0.3rem 0;
    color: var(--muted);
    font-size: 0.8125rem;
    text-align: start;
  }

  table {
    width: 100%;
    border-collapse: collapse;
    table-layout: fixed;
    font-size: 0.875rem;
    font-variant-numeric: tabular-nums;
  }

  th,
  td {
    padding: 0.35rem 0.1rem;
    border-bottom: 1px solid var(--line);
    font-weight: inherit;
    text-align: end;
  }

  thead th {
    font-size: 0.75rem;
    font-weight: 650;
    vertical-align: top;
  }

  svg {
    display: block;
    width: 1rem;
    margin-left: auto;
    fill: currentColor;
  }

  @container (max-width: 40rem) {
    .speed {
      grid-template: auto 1fr auto / minmax(0, 1fr);
    }
  }
</style>
