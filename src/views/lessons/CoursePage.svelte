<script lang="ts">
  import { COURSES, type Lesson } from '../../lessons/course/lessons.ts';
  import { lessonOf } from '../../lessons/progress/progress.ts';
  import { saved } from '../progress/progress.svelte.ts';
  import ProgressControls from '../progress/ProgressControls.svelte';
  import ProgressNotice from '../progress/ProgressNotice.svelte';
  import { locale } from '../shell/locale.svelte.ts';
  import DialogButton from '../turn/DialogButton.svelte';
  import LessonCard from './LessonCard.svelte';
  import { linkTo } from './links.ts';

  const { lessons }: { lessons: readonly Lesson[] } = $props();

  const words = $derived(locale.words.course);
  const rows = $derived(
    lessons.map((lesson) => ({ lesson, progress: lessonOf(saved.progress, lesson.id) })),
  );
  const keeping = $derived(['saved', 'damaged'].includes(saved.status));
  const latest = $derived(
    rows
      .filter(({ progress }) => progress.resume && !progress.finished)
      .sort((x, y) => y.progress.at - x.progress.at)
      .at(0)?.lesson,
  );
</script>

<div class="page">
  <header>
    <div>
      <h1>{locale.words.stage.pages.lessons}</h1>
      <p>
        {[words.intro, ...(keeping ? [words.kept] : [])].join(
          locale.words.framing.betweenSentences,
        )}
      </p>
    </div>
    <div class="actions">
      {#if latest}
        <a class="button primary" href={linkTo(['lessons', latest.id])}>
          {words.continueWith(latest.prose.title)}<span aria-hidden="true">›</span>
        </a>
      {/if}
      <DialogButton title={locale.words.practice.progress}><ProgressControls /></DialogButton>
    </div>
  </header>
  <ProgressNotice />
  {#each COURSES as course (course)}
    {@const own = rows.filter(({ lesson }) => lesson.course === course)}
    {@const finished = own.filter(({ progress }) => progress.finished)}
    {#if own.length > 0}
      <section aria-labelledby="course-{course}">
        <header>
          <div>
            <h2 id="course-{course}">{words.courses[course].title}</h2>
            <p>{words.courses[course].about}</p>
          </div>
          <p>{words.lessonsDone(finished.length, own.length)}</p>
        </header>
        <ol>
          {#each own as { lesson, progress } (lesson.id)}<LessonCard {lesson} {progress} />{/each}
        </ol>
      </section>
    {/if}
  {/each}
</div>

<style>
  .page {
    display: grid;
    gap: 1.5rem;
    width: 100%;
    max-width: 70rem;
    margin: 0.5rem auto 1rem;
  }

  header {
    display: flex;
    flex-wrap: wrap;
    align-items: end;
    justify-content: space-between;
    gap: 0.5rem 1rem;
  }

  .actions {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5rem;
  }

  h1,
  h2,
  p {
    margin: 0;
  }

  p {
    color: var(--muted);
  }

  a {
    white-space: normal;
  }

  ol {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(19rem, 100%), 1fr));
    gap: var(--gap);
    margin: var(--gap) 0 0;
    padding: 0;
    list-style: none;
  }
</style>
