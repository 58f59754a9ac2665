<script lang="ts">
  import { hashOf, type Query } from '../shell/hash.ts';
  import { locale } from '../shell/locale.svelte.ts';
  import Dialog from '../ui/Dialog.svelte';
  import CopyField from './CopyField.svelte';
  import ListMaker from './ListMaker.svelte';
  import QrCode from './QrCode.svelte';

  /** `query` is the link of the current step. */
  const { query, onclose }: { query: Query; onclose: () => void } = $props();

  const onThisDevice =
    location.protocol === 'file:' ||
    ['localhost', '127.0.0.1', '[::1]'].includes(location.hostname);
  const words = $derived(locale.words.kit);

  const addressOf = (parts: Query): string =>
    new URL(hashOf(['solve'], { ...parts, lang: locale.lang }), location.href).href;

  const address = $derived(addressOf(query));
  const snippet = $derived.by(() => {
    const frame = Object.assign(document.createElement('iframe'), {
      width: '720',
      height: '520',
      title: 'Longhand',
    });
    frame.setAttribute('src', addressOf({ ...query, embed: '1' }));
    frame.setAttribute('style', 'max-width: 100%; border: 0');
    return frame.outerHTML;
  });
</script>

<Dialog title={words.share} {onclose}>
  {#if onThisDevice}<p>{words.onThisDevice}</p>{/if}
  <div class="columns">
    <div class="fields">
      {#if query.q === undefined}
        <p>{locale.words.stage.tooLongForLink}</p>
      {:else}
        <CopyField label={words.linkToStep} text={address} />
        <CopyField label={words.embed} text={snippet} />
      {/if}
      <ListMaker {addressOf} />
    </div>
    {#if query.q !== undefined}<div><QrCode text={address} /></div>{/if}
  </div>
  {#if location.protocol !== 'file:'}
    <p><a href="longhand.html" download>{words.download}</a> {words.downloadHint}</p>
  {/if}
</Dialog>

<style>
  .columns {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    gap: 1rem;
  }

  .columns > :not(.fields) {
    display: grid;
    flex: 0 0 13rem;
    align-content: start;
  }

  .fields {
    display: grid;
    flex: 1 1 18rem;
    align-content: start;
    gap: var(--gap);
    min-width: 0;
  }

  p {
    margin: 0;
    color: var(--muted);
  }
</style>
