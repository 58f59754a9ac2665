<script lang="ts">
  import { MediaQuery } from 'svelte/reactivity';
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

  const phone = new MediaQuery('max-width: 34rem');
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
      shown={phone.current ? '◐' : words.theme}
      value={settings.theme ?? 'auto'}
      options={THEMES}
      nameOf={(theme) => words.themes[theme]}
      onchange={(theme) => choose({ theme })}
    />
    <Select
      quiet
      label={words.language}
      shown={phone.current ? LANGUAGE_NAMES[locale.wanted].slice(0, 3) : undefined}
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

  @media (forced-colors: active) {
    a {
      border-color: Canvas;
    }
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
    header {
      padding: 0.3rem 0 0.45rem;
      font-size: 0.875rem;
    }

    .name {
      margin-right: 0;
      font-size: 1.1rem;
    }

    header :global(.button.quiet) {
      min-width: 2rem;
      padding: 0 0.25rem;
    }

    .choices {
      margin-right: -0.25rem;
    }
  }

  @media print {
    header {
      display: none;
    }
  }
</style>
