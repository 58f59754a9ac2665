<script lang="ts">
  import { locale } from '../shell/locale.svelte.ts';
  import { copyText, saveFile } from '../ui/files.ts';

  const { text, fileName }: { text: string; fileName: string } = $props();

  const words = $derived(locale.words.answer);
  let copy: { text: string; succeeded: boolean } | undefined = $state.raw();
  const succeeded = $derived(copy?.text === text ? copy.succeeded : undefined);

  async function oncopy(): Promise<void> {
    copy = undefined;
    copy = { text, succeeded: await copyText(text) };
  }

  function download(): void {
    const lines = text.endsWith('\n') ? [text] : [text, '\n'];
    saveFile(fileName, new Blob(lines, { type: 'text/plain' }));
  }
</script>

<div class="save">
  <span aria-live="polite">{succeeded ? words.copied : ''}</span>
  {#if succeeded === false}<span role="alert">{words.copyFailed}</span>{/if}
  <button class="button" onclick={oncopy}>{words.copy}</button>
  <button class="button" onclick={download}>{words.download}</button>
</div>

<style>
  .save {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: end;
    gap: 0.4rem;
    margin-left: auto;
  }

  span {
    color: var(--muted);
    font-size: 0.875rem;
  }

  [role='alert'] {
    color: var(--danger);
  }
</style>
