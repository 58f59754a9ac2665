<!-- One beat: its words beside its scene. -->
<script lang="ts">
  import { tick } from 'svelte';
  import type { Lesson } from '../../lessons/course/lessons.ts';
  import type { Stop } from '../../lessons/course/stops.ts';
  import { locale } from '../shell/locale.svelte.ts';
  import Lazy from '../ui/Lazy.svelte';
  import AskView from './AskView.svelte';
  import ChooseView from './ChooseView.svelte';
  import Feedback from './Feedback.svelte';
  import Prose from './Prose.svelte';
  import type { Reader } from './reader.ts';
  import type { Run } from './run.svelte.ts';
  import SceneView from './SceneView.svelte';

  const { lesson, run, stop, reader }: { lesson: Lesson; run: Run; stop: Stop; reader: Reader } =
    $props();

  const loadTurn = (): Promise<typeof import('../turn/Turn.svelte')> =>
    import('../turn/Turn.svelte');
  const loadTask = (): Promise<typeof import('./code/Task.svelte')> => import('./code/Task.svelte');

  let nextButton: HTMLButtonElement | undefined = $state();
  let scroller: HTMLElement | undefined = $state();

  const words = $derived(locale.words.course);
  const { beat, scene, trace } = $derived(stop);
  const beatId = $derived(beat.id);
  const handsOn = $derived(beat.kind === 'turn' || beat.kind === 'task');
  const bare = $derived(!handsOn && !trace && !scene.figure);
  const nextLabel = $derived.by(() => {
    if (run.open && !run.midway) return handsOn ? words.skip : words.showMe;
    return run.index === run.stops.length - 1 && !run.midway
      ? words.finish
      : locale.words.stage.next;
  });

  async function ondone(): Promise<void> {
    run.settle('own');
    await tick();
    if (beat.kind !== 'choose') nextButton?.focus({ preventScroll: true });
  }

  $effect(() => {
    void beatId;
    if (scroller) scroller.scrollTop = 0;
  });
</script>

<div class="stop {lesson.course} {beat.kind}" class:bare data-beat={beat.id}>
  <section class="words card" lang={lesson.lang} aria-labelledby="lesson-section">
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (a keyboard must be able to scroll it) -->
    <div class="scroller" tabindex="0" bind:this={scroller}>
      <h2 id="lesson-section">{lesson.prose.sections.get(stop.section)}</h2>
      <div aria-live="polite"><Prose html={reader.html(beat.id)} /></div>
      {#key beatId}
        {#if beat.kind === 'ask'}
          <AskView
            question={{ beat, trace, values: lesson.script.values }}
            {reader}
            outcome={run.outcome}
            {ondone}
          />
        {:else if beat.kind === 'choose'}
          <ChooseView {beat} {reader} outcome={run.outcome} {ondone} />
        {:else if beat.kind === 'task' && run.outcome}
          <Feedback tone="right">{words.turnDone}</Feedback>
        {/if}
      {/key}
    </div>
  </section>
  {#if !bare}
    <div class="scene" class:card={beat.kind === 'turn'}>
      {#if beat.kind === 'turn' && trace}
        {#key stop}
          <Lazy
            load={loadTurn}
            props={{ trace, style: locale.style, step: stop.to, help: beat.help, ondone }}
          />
        {/key}
      {:else if beat.kind === 'task'}
        {#key beatId}<Lazy load={loadTask} props={{ beat, lessonId: lesson.id, ondone }} />{/key}
      {:else}
        <SceneView {run} {stop} {reader} />
      {/if}
    </div>
  {/if}
  <div class="buttons">
    <button class="button" aria-disabled={run.index === 0} onclick={run.back}>
      <span aria-hidden="true">‹</span>{locale.words.stage.back}
    </button>
    <button
      class="button"
      class:primary={!run.open}
      data-onward
      bind:this={nextButton}
      onclick={run.next}
    >
      {nextLabel}<span aria-hidden="true">›</span>
    </button>
  </div>
</div>

<style>
  .stop {
    display: grid;
    flex: 1 1 0;
    grid-template-areas: 'words scene' 'buttons scene';
    grid-template-rows: minmax(0, 1fr) auto;
    grid-template-columns: minmax(19rem, 1fr) minmax(0, 2.1fr);
    gap: 0.6rem var(--gap);
    min-height: 26rem;
  }

  .words {
    display: flex;
    grid-area: words;
    min-height: 0;
    overflow: hidden;
    font-size: 1.15rem;
    line-height: 1.45;
  }

  .code .words {
    font-size: 1rem;
  }

  /* The shade at the foot shows only while there is more to scroll to. */
  .scroller {
    display: grid;
    flex: 1;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: 0.6em;
    padding: 0.8em 1em;
    overflow-y: auto;
    outline-offset: -3px;
    background:
      linear-gradient(transparent, var(--panel) 40%) bottom / 100% 2.5rem no-repeat local,
      linear-gradient(transparent, var(--line)) bottom / 100% 1rem no-repeat scroll;
  }

  h2 {
    margin: 0;
    color: var(--muted);
    font-size: 0.875rem;
  }

  .scene {
    display: flex;
    grid-area: scene;
    flex-direction: column;
    gap: var(--gap);
    min-height: 0;
  }

  .buttons {
    display: grid;
    grid-area: buttons;
    grid-template-columns: 1fr 2fr;
    gap: 0.6rem;
  }

  .buttons > * {
    min-height: 2.75rem;
  }

  /* The pencil needs the whole width, and may make the page scroll. */
  .turn {
    flex: 1 0 auto;
    grid-template: 'words buttons' auto 'scene scene' 1fr / minmax(0, 1fr) 19rem;
    min-height: 0;
  }

  .turn .scroller {
    gap: 0;
    padding-block: 0.4em;
  }

  .turn .buttons {
    align-self: center;
  }

  .turn .scene {
    min-height: auto;
    padding-top: 0.4rem;
  }

  @media (max-width: 56rem) and (orientation: portrait) {
    .stop {
      grid-template-areas: 'scene' 'words' 'buttons';
      grid-template-rows: minmax(0, 1fr) max(14rem, 27%) auto;
      grid-template-columns: minmax(0, 1fr);
      gap: 0.5rem;
      min-height: 34rem;
    }

    .choose {
      grid-template-rows: minmax(0, 1fr) min(21.75rem, 55%) auto;
    }

    .turn {
      grid-template-areas: 'words' 'scene' 'buttons';
      grid-template-rows: auto 1fr auto;
    }
  }

  @media (max-width: 40rem) {
    .words {
      font-size: 1rem;
      line-height: 1.35;
    }

    .scroller {
      gap: 0.4em;
      padding: 0.6em 0.8em;
    }

    .turn h2 {
      display: none;
    }
  }

  .stop.bare {
    grid-template: 'words' minmax(0, 1fr) 'buttons' auto / minmax(0, 46rem);
    justify-content: center;
  }
</style>
