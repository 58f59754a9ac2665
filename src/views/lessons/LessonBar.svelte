<!-- The lesson's title, a link to each section, and the choice that the lesson follows. -->
<script lang="ts">
  import { PROGRAMMING_LANGUAGES } from '../../engine/listings/languages.ts';
  import type { Lesson } from '../../lessons/course/lessons.ts';
  import { locale } from '../shell/locale.svelte.ts';
  import { choose, settings } from '../shell/settings.svelte.ts';
  import { CODE_LANGUAGES } from '../shell/stored-settings.ts';
  import StyleSelect from '../shell/StyleSelect.svelte';
  import Select from '../ui/Select.svelte';
  import { linkTo } from './links.ts';
  import type { Run } from './run.svelte.ts';

  const { lesson, run, done }: { lesson: Lesson; run: Run; done: readonly string[] } = $props();

  const words = $derived(locale.words.course);
</script>

<div class="bar">
  <a
    class="button quiet"
    href={linkTo(['lessons'])}
    aria-label={words.allLessons}
    title={words.allLessons}
  >
    ‹
  </a>
  <h1 lang={lesson.lang}>{lesson.number}. {lesson.prose.title}</h1>
  <nav aria-label={words.sections}>
    {#each lesson.prose.sections as [id, title], index (id)}
      <a
        href={linkTo(['lessons', lesson.id, id])}
        class:done={done.includes(id)}
        aria-current={id === run.stop?.section ? 'step' : undefined}
        aria-label={done.includes(id) ? `${title} ✓` : title}
        {title}
      >
        {done.includes(id) ? '✓' : index + 1}
      </a>
    {/each}
  </nav>
  {#if lesson.course === 'paper'}
    <StyleSelect />
  {:else}
    <Select
      quiet
      label={words.codeLanguage}
      value={settings.codeLanguage ?? 'python'}
      options={CODE_LANGUAGES}
      nameOf={(id) => PROGRAMMING_LANGUAGES[id].name}
      onchange={(codeLanguage) => choose({ codeLanguage })}
    />
  {/if}
</div>

<style>
  .bar {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr) auto auto;
    align-items: center;
    gap: 0.1rem 0.5rem;
    margin-block: -0.25rem;
  }

  .bar > a {
    min-width: 2rem;
    font-size: 1.5rem;
  }

  h1 {
    margin: 0;
    font-size: 1.2rem;
    line-height: 1.1;
  }

  nav {
    display: flex;
    gap: 0.3rem;
  }

  nav a {
    display: grid;
    flex: 1;
    place-items: center;
    min-width: 1.9rem;
    height: 1.9rem;
    border: 1px solid var(--line);
    border-radius: 1rem;
    background: var(--panel);
    color: var(--muted);
    font-size: 0.875rem;
    font-weight: 650;
    text-decoration: none;
  }

  nav .done {
    background: var(--result-wash);
    color: var(--result);
  }

  nav [aria-current] {
    border: 2px solid var(--ink);
    color: var(--ink);
  }

  @media (max-width: 40rem) {
    .bar {
      grid-template-columns: auto minmax(0, 1fr) auto;
    }

    h1 {
      font-size: 1rem;
    }

    nav {
      grid-area: 2 / 1 / 3 / -1;
    }

    nav a {
      height: 1.5rem;
    }
  }
</style>
