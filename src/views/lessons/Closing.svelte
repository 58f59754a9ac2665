<script lang="ts">
  import { LESSONS, loadLesson, type Lesson } from '../../lessons/course/lessons.ts';
  import type { LessonProgress } from '../../lessons/progress/format.ts';
  import { locale } from '../shell/locale.svelte.ts';
  import { linkTo } from './links.ts';
  import type { Outcome, Run } from './run.svelte.ts';

  interface Props {
    lesson: Lesson;
    run: Run;
    progress: LessonProgress;
    outcomes: ReadonlyMap<string, Outcome>;
  }

  const { lesson, run, progress, outcomes }: Props = $props();

  const words = $derived(locale.words.course);
  const { practice } = $derived(lesson.script);
  const left = $derived([...lesson.prose.sections].filter(([id]) => !progress.done.includes(id)));
  const own = $derived([...outcomes.values()].filter((outcome) => outcome === 'own').length);
  const following = $derived(
    LESSONS.find(({ course, number }) => course === lesson.course && number > lesson.number),
  );

  let next: Lesson | 'failed' | undefined = $state.raw();

  $effect(() => {
    if (!following) return;
    let wanted = true;
    loadLesson(following, locale.lang).then(
      (loaded) => wanted && (next = loaded),
      () => wanted && (next = 'failed'),
    );
    return () => (wanted = false);
  });
</script>

<section class="card" data-closing>
  <h2 tabindex="-1" {@attach (heading) => heading.focus()}>
    {left.length === 0 ? `✓ ${words.lessonFinished}` : words.lessonEnd}
  </h2>
  {#if outcomes.size > 0}<p>{words.score(own, outcomes.size)}</p>{/if}
  {#if left.length > 0}
    <p>{words.partsLeft}</p>
    <ul>
      {#each left as [id, title] (id)}
        <li><a href={linkTo(['lessons', lesson.id, id])}>{title}</a></li>
      {/each}
    </ul>
  {/if}
  {#if 'judge' in practice}
    <a class="button primary" href={linkTo(['judge'], { task: practice.judge })}>
      {words.openJudge}
    </a>
  {:else}
    {#each practice as skill (skill)}
      <a class="button primary" href={linkTo(['practice'], { skill })}>
        {words.practise(locale.words.mistakes.skills[skill])}
      </a>
    {/each}
  {/if}
  {#if next === 'failed'}
    <p role="alert">{locale.words.stage.loadFailed}</p>
  {:else if next}
    <a class="button" href={linkTo(['lessons', next.id])}>{words.nextLesson(next.prose.title)}</a>
  {/if}
  <div>
    <button class="button" onclick={run.back}>
      <span aria-hidden="true">‹</span>{locale.words.stage.back}
    </button>
    <a class="button" href={linkTo(['lessons'])}>{words.allLessons}</a>
  </div>
</section>

<style>
  section {
    display: grid;
    gap: var(--gap);
    width: min(100%, 32rem);
    margin: 2rem auto;
    padding: 1.5rem;
  }

  h2,
  p,
  ul {
    margin: 0;
    outline: none;
  }

  .button {
    min-height: 2.75rem;
    text-align: center;
    white-space: normal;
  }

  div {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: var(--gap);
  }
</style>
