<script lang="ts">
  import type { Trace } from '../../engine/trace/trace.ts';
  import { problemText } from '../../language/numbers.ts';
  import type { Style } from '../../paper/styles.ts';
  import { locale } from '../shell/locale.svelte.ts';
  import Dialog from '../ui/Dialog.svelte';
  import Select from '../ui/Select.svelte';
  import Tinted from '../ui/Tinted.svelte';
  import { answerInBase } from './in-base.ts';
  import WholeAnswer from './WholeAnswer.svelte';

  const { trace, style, onclose }: { trace: Trace; style: Style; onclose: () => void } = $props();

  const words = $derived(locale.words);
  const inBase = $derived(answerInBase(trace));
  let base = $state(10);
</script>

<Dialog title={words.answer.allDigits} {onclose}>
  <div class="answer">
    <div class="heading">
      <h3><Tinted text={problemText(trace.problem, style)} /> =</h3>
      {#if inBase}
        <Select
          label={words.stage.base}
          value={base}
          options={[10, trace.base]}
          nameOf={(each) => words.stage.baseNamed(String(each))}
          onchange={(each) => (base = each)}
        />
      {/if}
    </div>
    <WholeAnswer answer={inBase && base !== 10 ? inBase : trace.answer} />
  </div>
</Dialog>

<style>
  .answer {
    display: flex;
    flex-direction: column;
    gap: 0.6rem;
    height: 32rem;
    min-height: 0;
  }

  .heading {
    display: flex;
    align-items: center;
    gap: 0.5rem;
  }

  h3 {
    flex: 1;
    margin: 0;
    font-size: min(1.6rem, 4.8vw);
    overflow-wrap: anywhere;
  }
</style>
