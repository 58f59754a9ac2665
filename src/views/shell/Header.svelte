<script lang="ts">
  import { LANGUAGE_NAMES, LANGUAGES } from '../../language/catalogue.ts';
  import Select from '../ui/Select.svelte';
  import { hashOf } from './hash.ts';
  import { locale } from './locale.svelte.ts';
  import { PAGE_IDS, type PageId } from './pages.ts';
  import { router } from './router.svelte.ts';
  import { choose, settings } from './settings.svelte.ts';
  import { THEMES } from './stored-settings.ts';

  const { page }: { page: PageId } = $props();

  const words = $derived(locale.words.stage);
</script>

<header>
  <span class="name" lang="en">Longhand</span>
  <nav aria-label={words.pagesLabel}>
    {#each PAGE_IDS as id (id)}
      <a
        href={hashOf([id], { lang: router.route.query.lang })}
        aria-current={id === page ? 'page' : undefined}
      >
        {words.pages[id]}
      </a>
    {/each}
  </nav>
  <div class="choices">
    <Select
      quiet
      label={words.theme}
      value={settings.theme ?? 'auto'}
      options={THEMES}
      nameOf={(theme) => words.themes[theme]}
      onchange={(theme) => choose({ theme })}
    />
    <Select
      quiet
      label={words.language}
      value={locale.wanted}
      options={LANGUAGES}
      nameOf={(lang) => LANGUAGE_NAMES[lang]}
      onchange={(lang) => locale.chooseLanguage(lang)}
    />
  </div>
</header>

<style>
  header {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 1.5rem;
    padding: 0.55rem 0;
  }

  .name {
    font-size: 1.3rem;
    font-weight: 750;
    letter-spacing: -0.02em;
  }

  nav {
    display: flex;
    flex-wrap: wrap;
    column-gap: 1.4rem;
  }

  a {
    padding: 0.3rem 0;
    border-bottom: 2px solid transparent;
    color: var(--muted);
    text-decoration: none;
  }

  a[aria-current] {
    border-color: currentColor;
    color: var(--ink);
    font-weight: 650;
  }

  .choices {
    display: flex;
    margin: 0 -0.5rem 0 auto;
  }

  @media (max-width: 48rem) {
    nav {
      order: 1;
      justify-content: space-between;
      column-gap: 0.6rem;
      width: 100%;
      font-size: 0.875rem;
    }
  }

  @media print {
    header {
      display: none;
    }
  }
</style>
