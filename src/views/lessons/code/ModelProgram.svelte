<!-- A whole program that passes the task, and how to run it. -->
<script lang="ts">
  import type { ListingChoice } from '../../../engine/listings/listing.ts';
  import { wholeProgram } from '../../../engine/listings/program.ts';
  import { highlight, type Token } from '../../code/highlight.ts';
  import ProgramButtons from '../../code/ProgramButtons.svelte';
  import { locale } from '../../shell/locale.svelte.ts';
  import { commandsFor } from './model.ts';

  const { choice, inputName }: { choice: ListingChoice; inputName: string } = $props();

  let notice: 'copied' | 'copyRefused' | undefined = $state();

  const { fileName, text } = $derived(wholeProgram(choice));
  const tokens: Token[] = $derived(
    text.split('\n').flatMap((line) => [...highlight(line, choice.language), { text: '\n' }]),
  );
</script>

<div class="heading">
  <code translate="no">{commandsFor(choice.language, fileName, inputName)}</code>
  <span role="status">{notice && locale.words.code.notices[notice]}</span>
  <div>
    <ProgramButtons {choice} oncopied={(done) => (notice = done ? 'copied' : 'copyRefused')} />
  </div>
</div>
<!-- svelte-ignore a11y_no_noninteractive_tabindex (a keyboard must be able to scroll it) -->
<pre tabindex="0" translate="no">{#each tokens as token, index (index)}<span class={token.kind}
      >{token.text}</span
    >{/each}</pre>

<style>
  .heading {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    gap: 0.25rem var(--gap);
    font-size: 0.875rem;
  }

  code,
  pre {
    font-family: var(--mono);
    font-size: 0.875rem;
    font-variant-ligatures: none;
  }

  code {
    white-space: pre-wrap;
  }

  pre {
    min-height: 0;
    margin: 0;
    padding: 0.6rem 0.8rem;
    overflow: auto;
    border-radius: var(--radius);
    background: var(--page);
  }

  .keyword {
    font-weight: 700;
  }

  .comment {
    color: var(--muted);
  }
</style>
