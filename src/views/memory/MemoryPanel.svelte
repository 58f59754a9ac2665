<script lang="ts">
  import { isFactorialMethod } from '../../engine/methods/ids.ts';
  import type { Trace } from '../../engine/trace/trace.ts';
  import { locale } from '../shell/locale.svelte.ts';
  import { router } from '../shell/router.svelte.ts';
  import { choose, settings } from '../shell/settings.svelte.ts';
  import Lazy from '../ui/Lazy.svelte';
  import Panel from '../ui/Panel.svelte';
  import Select from '../ui/Select.svelte';
  import Arrays from './Arrays.svelte';
  import { accumulates, momentAt } from './model/moment.ts';
  import { shapeOf } from './model/shape.ts';
  import { variablesAt } from './model/variables.ts';
  import { inRem } from './room.ts';
  import Variables from './Variables.svelte';

  interface Props {
    trace: Trace;
    step: number;
    onseek: (step: number) => void;
    onfold?: () => void;
  }

  const LOADERS = {
    list: () => import('./LinkedList.svelte'),
    grid: () => import('./ProductGrid.svelte'),
    chart: () => import('./DigitsChart.svelte'),
  };
  const loadMachine = (): Promise<typeof import('./MachineControls.svelte')> =>
    import('./MachineControls.svelte');
  type View = keyof typeof LOADERS | 'arrays' | 'variables';

  const { trace, step, onseek, onfold }: Props = $props();
  const words = $derived(locale.words.memory);
  const shape = $derived(shapeOf(trace));
  const moment = $derived(momentAt(trace, step));
  let pixels = $state(0);
  const room = $derived(inRem(pixels));

  const views: View[] = $derived.by(() => {
    if (trace.method === 'factorial-digits') return ['variables', 'chart'];
    if (trace.method === 'factorial-list') return ['list', 'chart'];
    if (isFactorialMethod(trace.method)) return ['arrays', 'chart'];
    return accumulates(trace) ? ['arrays', 'grid'] : ['arrays'];
  });
  let chosen: View | undefined = $state();
  const view = $derived(views.find((each) => each === chosen) ?? views[0]);

  const linkHasMachine = $derived(Boolean(router.route.query.cell || router.route.query.cells));
  let machineChosen: boolean | undefined = $state();
  const showsMachine = $derived(machineChosen ?? linkHasMachine);
  let scroller: HTMLElement;

  /** Under a tall view, the controls would open out of sight. */
  function reveal(controls: HTMLElement): void {
    if (machineChosen) scroller.scrollTop = controls.offsetTop;
  }
</script>

<Panel title={locale.words.stage.memory} {onfold}>
  {#snippet tools()}
    {#if view === 'arrays' || view === 'grid'}
      <Select
        quiet
        label={words.order}
        value={settings.highestFirst ? 'highest' : 'lowest'}
        options={['lowest', 'highest'] as const}
        nameOf={(order) => words.orders[order]}
        onchange={(order) => choose({ highestFirst: order === 'highest' })}
      />
    {/if}
    {#if views.length > 1}
      <div role="group" aria-label={words.view}>
        {#each views as each (each)}
          <button
            class="button quiet"
            class:on={each === view}
            aria-pressed={each === view}
            onclick={() => (chosen = each)}
          >
            {words.views[each]}
          </button>
        {/each}
      </div>
    {/if}
    <button
      class="button quiet"
      aria-expanded={showsMachine}
      onclick={() => (machineChosen = !showsMachine)}
    >
      {words.machine}<span aria-hidden="true">{showsMachine ? '−' : '+'}</span>
    </button>
  {/snippet}

  <!-- svelte-ignore a11y_no_noninteractive_tabindex (what scrolls must be reachable by keyboard) -->
  <div class="scroller" bind:this={scroller} tabindex="0">
    <div class="content" bind:clientWidth={pixels}>
      {#if view === 'arrays'}
        <Arrays {moment} {shape} {room} />
      {:else if view !== 'variables'}
        <Lazy load={LOADERS[view]} props={{ moment, shape, room }} />
      {/if}
      {#if view !== 'chart' && view !== 'grid'}
        <Variables variables={variablesAt(moment, shape)} base={trace.base} />
      {/if}
      {#if showsMachine}
        <!-- Clearing the machine must not take its controls away. -->
        <div class="machine" onfocusin={() => (machineChosen = true)}>
          <Lazy load={loadMachine} props={{ trace, step, onseek, onmount: reveal }} />
        </div>
      {/if}
    </div>
  </div>
</Panel>

<style>
  .scroller {
    position: relative;
    min-height: 0;
    max-height: 18.25rem;
    padding: 0 1rem 0.6rem;
    overflow: auto;
    outline-offset: -3px;
  }

  /* With no panel below, there is nothing to leave room for. */
  :global(section:last-child) > .scroller {
    max-height: none;
  }

  .content {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.4rem 1rem;
  }

  .content :global(.panners) {
    display: flex;
    align-items: center;
    flex: 1 1 11rem;
    order: 1;
    gap: 0.75rem;
  }

  .content :global(.panners:not(:has(*))) {
    display: none;
  }

  .machine {
    order: 2;
    width: 100%;
  }

  .button.quiet {
    padding: 0 0.35rem;
  }

  .button.quiet.on {
    color: var(--ink);
    text-decoration: underline 2px;
    text-underline-offset: 0.4em;
  }
</style>
