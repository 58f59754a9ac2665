<!-- One lesson: it keeps the run, the address bar and the saved progress in step. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { SvelteMap } from 'svelte/reactivity';
  import type { Lesson } from '../../lessons/course/lessons.ts';
  import { stopsOf, type Stop } from '../../lessons/course/stops.ts';
  import { lessonOf } from '../../lessons/progress/progress.ts';
  import { progressStore, saved } from '../progress/progress.svelte.ts';
  import { locale } from '../shell/locale.svelte.ts';
  import { router } from '../shell/router.svelte.ts';
  import { settings } from '../shell/settings.svelte.ts';
  import Closing from './Closing.svelte';
  import { handleKey } from './keys.ts';
  import LessonBar from './LessonBar.svelte';
  import { keptQuery } from './links.ts';
  import { CLOSING, placeOf, startOf } from './place.ts';
  import { readerOf } from './reader.ts';
  import { Run, type Outcome } from './run.svelte.ts';
  import StopView from './StopView.svelte';

  const { lesson }: { lesson: Lesson } = $props();

  const outcomes = new SvelteMap<string, Outcome>();

  const script = $derived(lesson.script);
  const style = $derived(locale.style);
  const codeLanguage = $derived(settings.codeLanguage ?? 'python');
  const reader = $derived(readerOf(lesson, { style, codeLanguage }));
  const stops = $derived(stopsOf(script, { style, codeLanguage }));
  const progress = $derived(lessonOf(saved.progress, lesson.id));
  const run = $derived.by(() => {
    void [stops, router.visits];
    return untrack(() => {
      const resume = progress.finished ? undefined : progress.resume;
      return new Run(stops, { start: startOf(stops, router.route, resume), outcomes, onmove });
    });
  });
  const lost = $derived.by(() => {
    const section = router.route.path.at(2);
    const known = [undefined, CLOSING, ...script.sections.map(({ id }) => id)];
    return known.includes(section) ? undefined : section?.slice(0, 40);
  });

  function machineQuery(): Record<string, string | undefined> {
    const machine = run.stop?.scene.machine;
    return { cell: machine?.cell, cells: machine?.cells?.toString() };
  }

  /** Each section is a page in the browser's history. Its beats are not. */
  function onmove(passed?: Stop): void {
    const { stop } = run;
    const section = stop?.section ?? CLOSING;
    const query = { at: stop?.beat.id, ...machineQuery() };
    if (section === router.route.path.at(2)) router.update(query);
    else router.push(['lessons', lesson.id, section], { ...query, ...keptQuery() });

    const done = passed && passed.section !== section ? [passed.section] : [];
    const finished = script.sections.every(({ id }) => [...done, ...progress.done].includes(id));
    progressStore.recordLesson(lesson.id, { done, resume: stop && placeOf(stop), finished });
  }

  $effect(() => {
    const current = run;
    untrack(() => current.stop?.scene.machine && router.update(machineQuery()));
    return current.pause;
  });
</script>

<svelte:window onkeydown={(event) => handleKey(event, run)} />

<LessonBar {lesson} {run} done={progress.done} />
{#if lost}<p role="alert">{locale.words.course.noSuchSection(lost)}</p>{/if}
{#if run.stop}
  <StopView {lesson} {run} stop={run.stop} {reader} />
{:else}
  <Closing {lesson} {run} {progress} {outcomes} />
{/if}

<style>
  p {
    margin: 0;
  }
</style>
