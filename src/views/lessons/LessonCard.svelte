<script lang="ts">
  import type { Lesson } from '../../lessons/course/lessons.ts';
  import type { LessonProgress } from '../../lessons/progress/format.ts';
  import { locale } from '../shell/locale.svelte.ts';
  import { linkTo } from './links.ts';

  const { lesson, progress }: { lesson: Lesson; progress: LessonProgress } = $props();

  const words = $derived(locale.words.course);
  const parts = $derived(lesson.script.sections.map(({ id }) => progress.done.includes(id)));
  const done = $derived(parts.filter(Boolean).length);
</script>

<li class="card" class:finished={progress.finished}>
  <span class="number" aria-hidden="true">{lesson.number}</span>
  <h3 lang={lesson.lang}><a href={linkTo(['lessons', lesson.id])}>{lesson.prose.title}</a></h3>
  <p lang={lesson.lang}>{lesson.prose.summary}</p>
  <div class="progress">
    <span class="parts" role="img" aria-label={words.partsDone(done, parts.length)}>
      {#each parts as part, index (index)}<span class:done={part}></span>{/each}
    </span>
    {progress.finished ? `✓ ${words.finished}` : progress.resume ? words.resume : words.start}
  </div>
</li>

<style>
  li {
    position: relative;
    display: grid;
    grid-template: auto 1fr auto / auto minmax(0, 1fr);
    gap: 0.3rem 0.75rem;
    padding: 0.9rem 1rem;
  }

  li:hover {
    border-color: var(--edge);
  }

  .number {
    display: grid;
    grid-row: 1 / 4;
    place-items: center;
    width: 2.2rem;
    height: 2.2rem;
    border-radius: 50%;
    background: var(--first-wash);
    color: var(--first);
    font-weight: 700;
  }

  .finished .number {
    background: var(--result-wash);
    color: var(--result);
  }

  h3,
  p {
    margin: 0;
  }

  p {
    color: var(--muted);
    font-size: 0.9375rem;
  }

  a {
    color: inherit;
    text-decoration: none;
  }

  /* The whole card is the link. */
  a::after {
    content: '';
    position: absolute;
    inset: 0;
  }

  .progress {
    display: flex;
    align-items: center;
    gap: 1rem;
    margin-top: 0.3rem;
    font-size: 0.875rem;
    font-weight: 650;
  }

  .parts {
    display: flex;
    flex: 1;
    gap: 3px;
  }

  .parts span {
    flex: 1;
    height: 0.4rem;
    border-radius: 0.2rem;
    background: var(--line);
  }

  .parts .done {
    background: var(--result);
    forced-color-adjust: none;
  }
</style>
