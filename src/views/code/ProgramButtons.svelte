<script lang="ts">
  import type { ListingChoice } from '../../engine/listings/listing.ts';
  import { wholeProgram } from '../../engine/listings/program.ts';
  import { locale } from '../shell/locale.svelte.ts';
  import { copyText, saveFile } from '../ui/files.ts';

  interface Props {
    choice: ListingChoice;
    oncopied: (succeeded: boolean) => void;
  }

  const { choice, oncopied }: Props = $props();
  const words = $derived(locale.words.code);

  async function copy(): Promise<void> {
    oncopied(await copyText(wholeProgram(choice).text));
  }

  function download(): void {
    const { fileName, text } = wholeProgram(choice);
    // Given a text type, some browsers add .txt to the name.
    saveFile(fileName, new Blob([text], { type: 'application/octet-stream' }));
  }
</script>

<button class="button quiet" title={words.wholeProgram} onclick={copy}>{words.copy}</button>
<button class="button quiet" title={words.wholeProgram} onclick={download}>{words.download}</button>
