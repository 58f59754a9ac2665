<script lang="ts">
  import { untrack } from 'svelte';
  import type { Request } from '../../lessons/worksheets/request.ts';
  import { worksheetOf } from '../../lessons/worksheets/worksheet.ts';
  import { hashOf } from '../shell/hash.ts';
  import { locale } from '../shell/locale.svelte.ts';
  import { router } from '../shell/router.svelte.ts';
  import { copyText } from '../ui/files.ts';
  import { freshSeed, readRequest, writeRequest } from './link.ts';
  import Pages from './Pages.svelte';
  import SheetForm from './SheetForm.svelte';

  const spareSeed = freshSeed();
  const words = $derived(locale.words.printing.sheets);
  const request = $derived(readRequest(router.route.query, spareSeed).request);
  const sheet = $derived(worksheetOf(request, { style: locale.style, words: locale.words }));
  const hash = $derived(hashOf(router.route.path, router.route.query));
  let dropped: string[] = $state([]);
  let copy: { hash: string; succeeded: boolean } | undefined = $state.raw();
  const copied = $derived(copy?.hash === hash ? copy.succeeded : undefined);

  function change(part: Partial<Request> = {}): void {
    const query = writeRequest({ ...request, ...part });
    router.update({ ...query, style: locale.style.id, lang: locale.wanted });
  }

  $effect(() => {
    void router.visits;
    untrack(() => {
      if (router.route.path[0] !== 'worksheets') return;
      dropped = readRequest(router.route.query, spareSeed).dropped;
      change();
    });
  });

  async function copyLink(): Promise<void> {
    copy = { hash, succeeded: await copyText(new URL(hash, location.href).href) };
  }
</script>

<div class="worksheets">
  <section class="card controls" aria-label={words.settings}>
    <h1>{locale.words.stage.pages.worksheets}</h1>
    <div class="actions">
      <button class="button primary" disabled={sheet.tasks.length === 0} onclick={() => print()}>
        {words.print}
      </button>
      <button class="button" onclick={copyLink}>{words.copyLink}</button>
      {#if request.from === 'skills'}
        <button class="button" onclick={() => change({ seed: freshSeed() })}>
          {words.shuffle}
        </button>
      {/if}
    </div>
    <p role="status">
      {words.summary(sheet.tasks.length)}
      {copied ? locale.words.answer.copied : ''}
    </p>
    {#if copied === false}<p role="alert">{words.copyLinkFailed}</p>{/if}
    {#if dropped.length > 0}<p role="alert">
        {locale.words.stage.dropped(dropped.join(', '))}
      </p>{/if}
    <SheetForm {request} badLines={sheet.badLines} onchange={change} />
  </section>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
  <section class="preview" aria-label={words.preview} tabindex="0">
    {#if sheet.tasks.length > 0}
      <Pages tasks={sheet.tasks} kind={request.kind} withKey={request.key} />
    {:else}
      <p class="card empty">{words.empty[request.from]}</p>
    {/if}
  </section>
</div>

<style>
  .controls {
    display: grid;
    align-content: start;
    gap: 0.6rem;
    margin-bottom: var(--gap);
    padding: 0.85rem 1rem;
  }

  h1,
  p {
    margin: 0;
  }

  h1 {
    font-size: 1.3rem;
  }

  .actions {
    display: flex;
    flex-wrap: wrap;
    gap: 0.4rem;
  }

  .actions .button {
    padding: 0 0.65rem;
  }

  [role='status'] {
    color: var(--muted);
    font-size: 0.875rem;
  }

  [role='alert'] {
    color: var(--danger);
    overflow-wrap: anywhere;
  }

  .empty {
    padding: 2rem;
    text-align: center;
  }

  @media screen and (min-width: 50rem) {
    .worksheets {
      display: grid;
      flex: 1 1 0;
      grid-template: minmax(0, 1fr) / 23rem minmax(0, 1fr);
      gap: var(--gap);
      min-height: 15rem;
    }

    .controls,
    .preview {
      margin: 0;
      overflow-y: auto;
      scroll-padding: 1rem;
    }
  }

  @media print {
    :global(:root:has(.worksheets)) {
      color-scheme: light !important;
    }

    :global(:is(body, .app, main):has(.worksheets)) {
      display: block !important;
      min-height: 0 !important;
      padding: 0 !important;
      background: none;
      page: worksheet;
    }

    .controls,
    :global(:is(.app, main):has(.worksheets) > :not(main, .worksheets)) {
      display: none !important;
    }

    .preview {
      outline: none;
    }
  }

  @page worksheet {
    margin: 14mm;
  }
</style>
