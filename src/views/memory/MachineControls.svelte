<script lang="ts">
  import { usesArrays } from '../../engine/machine/lengths.ts';
  import { CELL_TYPES, MOST_CELLS } from '../../engine/machine/machine.ts';
  import type { Trace } from '../../engine/trace/trace.ts';
  import { locale } from '../shell/locale.svelte.ts';
  import { router } from '../shell/router.svelte.ts';
  import Select from '../ui/Select.svelte';
  import { machine, readCells } from './overflow.svelte.ts';
  import Verdict from './Verdict.svelte';

  interface Props {
    trace: Trace;
    step: number;
    onseek: (step: number) => void;
    onmount: (element: HTMLElement) => void;
  }

  const { trace, step, onseek, onmount }: Props = $props();
  const words = $derived(locale.words.memory);
  const linkedCell = $derived(router.route.query.cell);
  const linkedCells = $derived(router.route.query.cells ?? '');
  const badLength = $derived(linkedCells !== '' && !machine.cells);

  function setLength(typed: string): void {
    const text = typed.normalize('NFKC').trim();
    router.update({ cells: text === '' ? undefined : String(readCells(text) ?? text) });
  }
</script>

<div class="machine" use:onmount role="group" aria-label={words.machine}>
  <div class="controls">
    <div>
      <span aria-hidden="true">{words.cellType}</span>
      <Select
        label={words.cellType}
        value={machine.cell ?? 'exact'}
        options={['exact', ...CELL_TYPES] as const}
        nameOf={(type) => words.cellTypes[type]}
        onchange={(type) => router.update({ cell: type === 'exact' ? undefined : type })}
      />
    </div>
    {#if usesArrays(trace.method)}
      <label>
        <span>{words.length}</span>
        <input
          inputmode="numeric"
          autocomplete="off"
          placeholder={words.anyLength}
          aria-invalid={badLength}
          value={linkedCells}
          onchange={(event) => setLength(event.currentTarget.value)}
        />
      </label>
    {/if}
  </div>
  {#if linkedCell && !machine.cell}<p role="alert">
      {locale.words.stage.dropped(`cell=${linkedCell}`)}
    </p>{/if}
  {#if badLength}<p role="alert">{words.badLength(MOST_CELLS)}</p>{/if}
  <Verdict {trace} {step} {onseek} />
</div>

<style>
  .machine {
    --control: 1.875rem;
    display: grid;
    gap: 0.3rem;
    padding-top: 0.4rem;
    border-top: 1px solid var(--line);
    font-size: 0.8125rem;
  }

  .controls,
  .controls > * {
    display: flex;
    align-items: center;
    gap: 0.4rem;
  }

  .controls {
    flex-wrap: wrap;
    column-gap: 1rem;
  }

  span {
    color: var(--muted);
  }

  input {
    width: 5.5rem;
    height: var(--control);
    padding: 0 0.6rem;
    border: 1px solid var(--edge);
    border-radius: var(--radius);
    background: var(--panel);
  }

  p {
    margin: 0;
    color: var(--danger);
    overflow-wrap: anywhere;
  }
</style>
