<script lang="ts">
  import { untrack } from 'svelte';
  import { DEFAULT_PLACES } from '../../engine/problem/limits.ts';
  import { hashOf } from '../shell/hash.ts';
  import { locale } from '../shell/locale.svelte.ts';
  import { router } from '../shell/router.svelte.ts';
  import Stage from '../stage/Stage.svelte';
  import Lazy from '../ui/Lazy.svelte';
  import StyleSelect from '../shell/StyleSelect.svelte';
  import Choices from './Choices.svelte';
  import ProblemBox from './ProblemBox.svelte';
  import SolveActions from './SolveActions.svelte';
  import { Solver } from './solver.svelte.ts';

  const solver = new Solver(locale.style);

  const query = $derived(router.route.query);
  const turn = $derived(query.turn === '1');
  const embedded = $derived(query.embed === '1');
  const words = $derived(locale.words.stage);
  const outcome = $derived(solver.outcome);

  $effect.pre(() => {
    void router.visits;
    untrack(() => solver.open(router.route.query, locale.style));
  });

  $effect(() => {
    const { style } = locale;
    untrack(() => solver.restyle(style));
  });

  // A link is left as it came until the user moves, so that a damaged one can still be mended.
  $effect(() => {
    if (outcome.kind !== 'steps') return;
    const { step } = outcome.player;
    untrack(() => {
      if (step !== Number(router.route.query.step ?? 0))
        router.update({ ...solver.link, step: String(step) });
    });
  });

  $effect(() => solver.stop);
</script>

{#snippet tools()}
  <StyleSelect />
{/snippet}

{#snippet wayOut()}
  <a class="button quiet" href={hashOf(['solve'], { ...query, embed: undefined })} target="_blank">
    {locale.words.kit.openInLonghand}
  </a>
{/snippet}

{#snippet withoutSteps()}
  {#if outcome.kind === 'answer'}
    {@const { problem, decimal, places = DEFAULT_PLACES } = solver.choice}
    {@const reason = outcome.fault
      ? locale.words.errors.describe(outcome.fault)
      : words.tooLongToDraw}
    <Lazy
      load={() => import('../answer/LongAnswer.svelte')}
      props={{
        problem,
        options: { decimal, places },
        reason: solver.link.q ? reason : `${reason} ${words.tooLongForLink}`,
        onopen: (text: string) => solver.pick(text),
        onsteps: outcome.fault ? undefined : () => solver.trace(),
      }}
    />
  {:else}
    <p class="waiting card" role="status">{words.working}</p>
  {/if}
{/snippet}

<h1 class="visually-hidden">{words.pages.solve}</h1>
{#if query.present === '1'}
  <Lazy load={() => import('../present/Presenter.svelte')} props={{ solver, withoutSteps }} />
{:else}
  {#if !embedded || solver.error}
    <SolveActions {solver} />
    <div class="toolbar">
      <ProblemBox {solver} />
      <Choices {solver} />
      {#if outcome.kind === 'steps'}
        <button
          class="button"
          aria-pressed={turn}
          onclick={() => router.update({ ...solver.link, turn: turn ? undefined : '1' })}
        >
          {words.yourTurn}
        </button>
      {/if}
    </div>
  {/if}

  {#if solver.dropped.length > 0}
    <p class="notice card" role="alert">
      {words.dropped(solver.dropped.join(', '))}
      <button class="button quiet" onclick={() => (solver.dropped = [])}>{words.dismiss}</button>
    </p>
  {/if}

  {#if outcome.kind !== 'steps'}
    {@render withoutSteps()}
  {:else}
    {@const stage = {
      player: outcome.player,
      style: outcome.style,
      tools: embedded ? wayOut : tools,
    }}
    {#if turn}
      <Lazy load={() => import('../turn/TurnStage.svelte')} props={stage} />
    {:else}
      <Stage {...stage} compact={embedded} />
    {/if}
  {/if}
{/if}

<style>
  .toolbar {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5rem;
  }

  @media (max-width: 44rem) {
    .toolbar {
      gap: 0.4rem;
      font-size: 0.875rem;
    }

    .toolbar :global(.button:not(form *)) {
      padding: 0 0.55rem;
    }
  }

  .notice {
    display: flex;
    align-items: center;
    justify-content: space-between;
    margin: 0;
    padding: 0.2rem 0.5rem 0.2rem 1rem;
    overflow-wrap: anywhere;
  }

  .notice button {
    flex: none;
  }

  .waiting {
    display: grid;
    flex: 1;
    place-items: center;
    margin: 0;
    color: var(--muted);
  }
</style>
