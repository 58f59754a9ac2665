<!-- The stage for a projector. It stays mounted from one problem of a list to the next. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import AnswerBadge from '../answer/AnswerBadge.svelte';
  import PaperView from '../paper/PaperView.svelte';
  import { locale } from '../shell/locale.svelte.ts';
  import { router } from '../shell/router.svelte.ts';
  import type { Solver } from '../solve/solver.svelte.ts';
  import { handleKey, type Controls } from '../stage/keys.ts';
  import Narration from '../stage/Narration.svelte';
  import SidePanels, { type OpenPanels } from '../stage/SidePanels.svelte';
  import { focusRegion, handFocusTo } from '../ui/focus.ts';
  import { withResultHidden, withStepSettled } from './hidden-result.ts';
  import KeysDialog from './KeysDialog.svelte';
  import { Presentation } from './presentation.svelte.ts';
  import { listOf } from './problem-list.ts';
  import { enterFullScreen, keepAwake, leaveFullScreen } from './screen.ts';

  /** `withoutSteps` is shown for a problem that has no steps to present. */
  const { solver, withoutSteps }: { solver: Solver; withoutSteps: Snippet } = $props();

  let presenter: HTMLElement;
  let blank = $state(false);
  let listsKeys = $state(false);
  let open: OpenPanels = $state({ memoryOpen: false, codeOpen: false });

  const words = $derived(locale.words);
  const list = $derived(listOf(router.route.query));
  const steps = $derived(
    solver.outcome.kind === 'steps' && !solver.error ? solver.outcome : undefined,
  );
  const show = $derived(steps && new Presentation(steps.player, steps.style, turnTo));
  const next = $derived(show?.next ?? (() => turnTo(1)));
  const back = $derived(show?.back ?? (() => turnTo(-1)));

  function turnTo(direction: 1 | -1): void {
    const index = list.index + direction;
    if (!(index in list.problems)) return;
    router.update({ item: String(index + 1), q: undefined, step: undefined, method: undefined });
    solver.open(router.route.query, locale.style, direction < 0);
  }

  function leave(): void {
    handFocusTo('next');
    router.update({ present: undefined });
  }

  const toggle = (panel: keyof OpenPanels): void =>
    void (open = { ...open, [panel]: !open[panel] });

  /** Letters go by their position, so that they work on a Russian keyboard too. */
  function commandFor({ key, code }: KeyboardEvent): (() => unknown) | undefined {
    if (key === '?') return () => (listsKeys = true);
    if (key === 'Escape') return leave;
    // Many clickers send F5 to start a slide show. A reload would end this one.
    if (key === 'F5') return enterFullScreen;
    if (key === '.' || code === 'Period' || code === 'KeyB') return () => (blank = true);
    return {
      KeyA: show?.toggleAsking,
      KeyM: () => toggle('memoryOpen'),
      KeyC: () => toggle('codeOpen'),
    }[code];
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey || event.key === 'Shift' || listsKeys)
      return;
    const command = blank ? () => (blank = false) : commandFor(event);
    if (command) {
      event.preventDefault();
      command();
      return;
    }
    const controls: Partial<Controls> = { ...steps?.player, next, back };
    handleKey(event, controls);
    // A link cannot go full screen by itself, so the first press does it.
    if (event.defaultPrevented) enterFullScreen();
  }

  // No button starts with the focus, so that the space bar plays.
  $effect(() => {
    if (!blank) focusRegion(presenter);
  });
  $effect(keepAwake);
  $effect(() => leaveFullScreen);
  $effect(() => steps?.player.pause);
</script>

<svelte:window {onkeydown} />
<svelte:document onfullscreenchange={() => document.fullscreenElement || leave()} />

<div
  class="presenter"
  bind:this={presenter}
  inert={blank}
  style:--motion="{steps?.player.motionMs}ms"
>
  <div class="board" class:split={steps && (open.memoryOpen || open.codeOpen)}>
    {#if steps && show}
      {@const { player, style } = steps}
      {@const { trace, step } = player}
      {@const { question } = show}
      <section aria-label={words.stage.paper}>
        <PaperView
          {trace}
          step={question?.isDecision ? step - 1 : step}
          {style}
          moving={player.moving && !question?.isDecision}
          amend={question && (question.isDecision ? withStepSettled : withResultHidden)}
        />
        <Narration narration={show.narration}>
          {#snippet aside()}<AnswerBadge
              {trace}
              {style}
              shown={player.atEnd && !question}
            />{/snippet}
        </Narration>
      </section>
      {#if open.memoryOpen || open.codeOpen}
        <SidePanels
          {trace}
          step={question ? step - 1 : step}
          onseek={player.seek}
          {open}
          onfold={(change) => (open = { ...open, ...change })}
        />
      {/if}
    {:else if solver.error}
      <p role="alert">{solver.shown.text}<br />{words.errors.describe(solver.error.fault)}</p>
    {:else}
      <div class="answer">{@render withoutSteps()}</div>
    {/if}
  </div>

  <footer>
    <button class="button" onclick={back}>
      <span aria-hidden="true">‹</span>{words.stage.back}
    </button>
    <button class="button primary" onclick={next}>
      {words.stage.next}<span aria-hidden="true">›</span>
    </button>
    <span class="where">
      {#if list.problems.length > 1}{words.kit.problemOf(list.index + 1, list.problems.length)} ·{/if}
      {#if steps}{words.stage.stepOf(steps.player.step, steps.player.trace.length)}{/if}
    </span>
    {#if show}
      <button class="button" aria-pressed={show.asking} onclick={show.toggleAsking}>
        {words.kit.askTheClass}
      </button>
      <button class="button" aria-pressed={open.memoryOpen} onclick={() => toggle('memoryOpen')}>
        {words.stage.memory}
      </button>
      <button class="button" aria-pressed={open.codeOpen} onclick={() => toggle('codeOpen')}>
        {words.stage.code}
      </button>
    {/if}
    <button class="button" aria-label={words.kit.keysTitle} onclick={() => (listsKeys = true)}>
      ?
    </button>
    <button class="button" onclick={leave}>{words.kit.leave}</button>
  </footer>
</div>

{#if blank}<button class="blank" aria-label={words.kit.unblank} onclick={() => (blank = false)}
  ></button>{/if}
{#if listsKeys}<KeysDialog onclose={() => (listsKeys = false)} />{/if}

<style>
  .presenter {
    --narration-size: max(1.2rem, 3.6vh);
    --control: 2rem;
    position: fixed;
    inset: 0;
    display: flex;
    flex-direction: column;
    overflow: auto;
    outline: none;
    background: var(--panel);
    color: var(--ink);
  }

  @media not (forced-colors: active) {
    .presenter {
      /* A projector washes colours out, so these are deeper than on a screen. */
      --ink: light-dark(#000, #fff);
      --muted: light-dark(#23262e, #e4e7ed);
      --faint: light-dark(#50555f, #b4bac6);
      --first: light-dark(#00449a, #9ccaff);
      --second: light-dark(#963000, #ffbe8f);
      --result: light-dark(#005a3a, #7fe8bc);
      --carry: light-dark(#6a14a3, #e2bdff);
    }
  }

  .board {
    display: grid;
    flex: 1 0 17rem;
    grid-template-columns: minmax(0, 1fr);
  }

  @media (min-width: 56.01rem) {
    .split {
      grid-template-columns: minmax(0, 7fr) minmax(0, 5fr);
      padding: 0.5rem 0.5rem 0.5rem 0;
    }
  }

  section,
  .answer {
    display: flex;
    flex-direction: column;
    min-height: 17rem;
  }

  p {
    place-self: center;
    font-size: var(--narration-size);
    text-align: center;
    overflow-wrap: anywhere;
  }

  footer {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.35rem;
    padding: 0 1rem 0.3rem;
    font-size: 0.875rem;
  }

  @media (max-width: 44rem) {
    footer .button {
      padding: 0 0.5rem;
    }
  }

  .where {
    margin: 0 auto 0 0.5rem;
    font-variant-numeric: tabular-nums;
  }

  .blank {
    position: fixed;
    inset: 0;
    width: 100%;
    border: 0;
    background: #000;
    cursor: none;
  }
</style>
