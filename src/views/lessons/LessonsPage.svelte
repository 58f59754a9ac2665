<script lang="ts">
  import { LESSONS, loadLesson, type Lesson } from '../../lessons/course/lessons.ts';
  import { locale } from '../shell/locale.svelte.ts';
  import { router } from '../shell/router.svelte.ts';
  import CoursePage from './CoursePage.svelte';
  import LessonView from './LessonView.svelte';

  const id = $derived(router.route.path.at(1));
  const entry = $derived(LESSONS.find((each) => each.id === id));

  // The old lesson stays while another language loads, so that the learner's answers do too.
  let lessons: readonly Lesson[] = $state.raw([]);
  let unloaded = $state(false);
  const lesson = $derived(lessons.find((each) => each.id === id));

  $effect(() => {
    let wanted = true;
    unloaded = false;
    Promise.all((entry ? [entry] : LESSONS).map((each) => loadLesson(each, locale.lang))).then(
      (loaded) => wanted && (lessons = loaded),
      (error: unknown) => {
        if (wanted) unloaded = true;
        console.error(error);
      },
    );
    return () => (wanted = false);
  });
</script>

{#if unloaded}<p role="alert">{locale.words.stage.loadFailed}</p>{/if}
{#if lesson}
  {#key lesson.id}
    <svelte:boundary onerror={(error) => reportError(error)}>
      <LessonView {lesson} />
      {#snippet failed(error)}<p role="alert">
          {locale.words.stage.loadFailed} ({String(error)})
        </p>{/snippet}
    </svelte:boundary>
  {/key}
{:else if !entry && lessons.length === LESSONS.length}
  {#if id}<p role="alert">{locale.words.course.noSuchLesson(id.slice(0, 40))}</p>{/if}
  <CoursePage {lessons} />
{/if}
