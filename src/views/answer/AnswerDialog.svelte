<script lang="ts">
  import type { Trace } from '../../engine/trace/trace.ts';
  import { problemText } from '../../language/numbers.ts';
  import type { Style } from '../../paper/styles.ts';
  import { locale } from '../shell/locale.svelte.ts';
  import Select from '../ui/Select.svelte';
  import Tinted from '../ui/Tinted.svelte';
  import { answerInBase } from './in-base.ts';
  import WholeAnswer from './WholeAnswer.svelte';

  const { trace, style, onclose }: { trace: Trace; style: Style; onclose: () => void } = $props();

  const words = $derived(locale.words);
  const inBase = $derived(answerInBase(trace));
  let base = $state(10);
  let dialog: HTMLDialogElement;

  $effect(() => dialog.showModal());
</script>

<dialog class="card" aria-label={words.answer.allDigits} bind:this={dialog} {onclose}>
  <header>
    <h2><Tinted text={problemText(trace.problem, style)} /> =</h2>
    {#if inBase}
      <Select
        label={words.stage.base}
        value={base}
        options={[10, trace.base]}
        nameOf={(each) => words.stage.baseNamed(String(each))}
        onchange={(each) => (base = each)}
      />
    {/if}
    <button class="button" onclick={() => dialog.close()}>{words.answer.close}</button>
  </header>
  <WholeAnswer answer={inBase && base !== 10 ? inBase : trace.answer} />
</dialog>

<style>
  dialog[open] {
    display: flex;
    flex-direction: column;
    gap: 0.6rem;
    width: min(46rem, 100vw - 1rem);
    max-width: none;
    height: min(36rem, 100dvh - 2.5rem);
    padding: 0.85rem 1rem;
    color: var(--ink);
  }

  dialog::backdrop {
    background: rgb(0 0 0 / 0.45);
  }

  header {
    display: flex;
    align-items: center;
    gap: 0.5rem;
  }

  h2 {
    flex: 1;
    margin: 0;
    font-size: min(1.6rem, 4.8vw);
    overflow-wrap: anywhere;
  }
</style>
