<!-- A problem done by hand on its paper. It fills the height that a flex column gives it. -->
<script lang="ts">
  import { tick, untrack, type Snippet } from 'svelte';
  import type { Trace } from '../../engine/trace/trace.ts';
  import { blankFrame, withArrivals } from '../../lessons/turn/blanks.ts';
  import type { Help } from '../../lessons/turn/help.ts';
  import type { Slip } from '../../lessons/turn/question.ts';
  import type { Frame } from '../../paper/marks.ts';
  import { sheetAt } from '../../paper/sheet.ts';
  import type { Style } from '../../paper/styles.ts';
  import PaperView from '../paper/PaperView.svelte';
  import { locale } from '../shell/locale.svelte.ts';
  import { Attempt, type Setting } from './attempt.svelte.ts';
  import Blanks from './Blanks.svelte';
  import Coach from './Coach.svelte';
  import Controls from './Controls.svelte';
  import { focusWork, handleKey } from './keys.ts';

  interface Props {
    trace: Trace;
    style: Style;
    /** The last step that is already done. Changing it moves the learner there. */
    step?: number;
    help?: Help;
    onstep?: (step: number) => void;
    onslip?: (slip: Slip) => void;
    /** Called once, with one entry for each wrong reply and each step that a hint gave away. */
    ondone?: (mistakes: readonly Slip[]) => void;
    /** What to offer at the end. Its control marked `data-work` takes the focus. */
    ending?: Snippet;
  }

  const {
    trace,
    style,
    step = 0,
    help = 'blank',
    onstep,
    onslip,
    ondone,
    ending,
  }: Props = $props();

  let root: HTMLElement | undefined = $state();

  const setting = (): Setting => ({
    trace,
    style,
    help,
    words: locale.words,
    onstep: (reached) => onstep?.(reached),
    onslip: (slip) => onslip?.(slip),
    ondone: (mistakes) => ondone?.(mistakes),
  });

  // A prop is read through its owner's state, which may change while the prop's value does not.
  const current = $derived(trace);
  const from = $derived(step);
  let latest: { trace: Trace; attempt: Attempt } | undefined;
  const attempt = $derived.by(() => {
    const [wanted, at] = [current, from];
    return untrack(() => {
      if (latest?.trace !== wanted || latest.attempt.position.step !== at)
        latest = { trace: wanted, attempt: new Attempt(setting, at) };
      return latest.attempt;
    });
  });

  const { grid } = $derived(sheetAt(trace, attempt.shownStep, style, locale.words));

  function amend(frame: Frame): Frame {
    const { task, typed, hints } = attempt;
    return task ? withArrivals(blankFrame(frame, task, typed, hints > 0), task) : frame;
  }

  $effect(() => {
    void [attempt.position, attempt.task];
    void tick().then(() => root && focusWork(root, true));
  });

  $effect(() => {
    if (root && attempt.feedback) focusWork(root, false);
  });
</script>

<svelte:window onkeydown={(event) => root && handleKey(event, root, attempt)} />

<div class="turn" bind:this={root}>
  <div class="layout" style:--rows={grid.height}>
    <div class="sheet">
      <PaperView
        {trace}
        {style}
        step={attempt.shownStep}
        moving={attempt.onward || !attempt.task}
        follow={attempt.task?.question.blank?.cell}
        {amend}
      >
        {#snippet overlay({ place })}
          {#if attempt.task}<Blanks {attempt} task={attempt.task} {grid} {place} />{/if}
        {/snippet}
      </PaperView>
    </div>
    <Coach {attempt} {trace} {style} />
    <Controls {attempt} base={trace.base} {ending} />
  </div>
</div>

<style>
  .turn {
    container: turn / inline-size;
    display: flex;
    flex: 1 0 auto;
    flex-direction: column;
  }

  .layout {
    /* Tall enough, where the screen allows, for the paper to be shown whole. */
    --least: clamp(13rem, var(--rows) * 22px, 55dvh);
    --coach: clamp(7.5rem, 14dvh, 11rem);
    display: grid;
    flex: 1 0 auto;
    grid-template: minmax(var(--least), 1fr) var(--coach) auto / minmax(0, 1fr);
    gap: 0.5rem;
    padding: 0 0.6rem 0.6rem;
  }

  .sheet {
    display: flex;
    flex-direction: column;
    margin: 0 -0.6rem;
  }

  /* On a phone the words give way to a tall paper, so that the pad stays in view. */
  @media (max-width: 40rem) {
    .layout {
      --coach: clamp(6rem, 21rem - var(--least), 7.5rem);
      gap: 0.25rem;
    }
  }

  @container turn (min-width: 52rem) {
    .layout {
      grid-template: minmax(9.5rem, 1fr) auto / minmax(0, 1fr) 24rem;
      padding: 0.25rem 1rem 1rem;
      column-gap: 1.25rem;
    }

    .sheet {
      grid-row: 1 / 3;
    }
  }
</style>
