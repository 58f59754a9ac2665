<script lang="ts">
  import { tick } from 'svelte';
  import Header from './shell/Header.svelte';
  import { locale } from './shell/locale.svelte.ts';
  import { PAGE_IDS, PAGES } from './shell/pages.ts';
  import { router } from './shell/router.svelte.ts';
  import { settings } from './shell/settings.svelte.ts';
  import SolvePage from './solve/SolvePage.svelte';
  import { focusRegion } from './ui/focus.ts';
  import Lazy from './ui/Lazy.svelte';

  const words = $derived(locale.words.stage);
  const asked = $derived(router.route.path.at(0) ?? 'solve');
  const page = $derived(PAGE_IDS.find((id) => id === asked) ?? 'solve');
  const bare = $derived(
    page === 'solve' && (router.route.query.embed === '1' || router.route.query.present === '1'),
  );

  const path = $derived(router.route.path.join('/') || 'solve');
  let main: HTMLElement;
  let pathBefore: string | undefined;

  $effect(() => void locale.load());

  // A new page is read from its start, as if it had been loaded, unless it has taken the focus.
  $effect(() => {
    const moved = pathBefore !== undefined && pathBefore !== path;
    pathBefore = path;
    if (moved) void tick().then(() => main.contains(document.activeElement) || focusRegion(main));
  });

  $effect(() => {
    document.documentElement.lang = locale.lang;
    document.documentElement.dataset.theme = settings.theme ?? 'auto';
    document.title = `${words.pages[page]} · Longhand`;
  });
</script>

<div class="app" class:bare>
  {#if !bare}
    <button class="button skip" onclick={() => focusRegion(main)}>{words.skipHeader}</button>
    <Header {page} />
  {/if}
  <main aria-label={words.pages[page]} bind:this={main}>
    {#if locale.loadFailed}<p role="alert">{words.loadFailed}</p>{/if}
    {#if asked !== page}<p role="alert">{words.dropped(`#/${asked.slice(0, 40)}`)}</p>{/if}
    {#if page === 'solve'}
      <SolvePage />
    {:else}
      {#key page}<Lazy load={PAGES[page]} props={{}} />{/key}
    {/if}
  </main>
</div>

<style>
  .app,
  main {
    display: flex;
    flex-direction: column;
  }

  .app {
    min-height: 100dvh;
    padding: 0 clamp(0.6rem, 1.7vw, 1.4rem) 0.85rem;
  }

  .bare {
    padding: 0.4rem;
  }

  main {
    flex: 1;
    gap: var(--gap);
    outline: none;
  }

  .skip {
    position: fixed;
    top: 0.4rem;
    z-index: 10;
  }

  .skip:not(:focus) {
    translate: 0 -200%;
  }

  @media print {
    .skip {
      display: none;
    }
  }

  p {
    margin: 0;
  }
</style>
