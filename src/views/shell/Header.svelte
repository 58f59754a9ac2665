<script lang="ts">
  import { LANGUAGE_NAMES, LANGUAGES } from '../../language/catalogue.ts';
  import Select from '../ui/Select.svelte';
  import { pageActions } from './actions.svelte.ts';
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
  <div class="actions">{@render pageActions.buttons?.()}</div>
  <div class="choices">
    <Select
      quiet
      label={words.theme}
      shown={words.theme}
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
    padding: 0.55rem 0;
  }

  .name {
    margin-right: 1.5rem;
    font-size: 1.3rem;
    font-weight: 750;
    letter-spacing: -0.02em;
  }

  nav {
    display: flex;
    flex-wrap: wrap;
    column-gap: clamp(0.7rem, 1.4vw, 1.4rem);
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

  .actions {
    display: flex;
    margin-left: auto;
  }

  .choices {
    display: flex;
    margin-right: -0.5rem;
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

  @media (max-width: 34rem) {
    .actions {
      order: 2;
      margin-right: -0.5rem;
      font-size: 0.875rem;
    }

    .choices {
      margin-left: auto;
    }
  }

  @media print {
    header {
      display: none;
    }
  }
</style>
