<script lang="ts">
  import { numeral } from '../../engine/limbs/convert.ts';
  import { firstWrongFactorial } from '../../engine/machine/built-in.ts';
  import type { Overflow } from '../../engine/machine/overflow.ts';
  import { isArithmetic } from '../../engine/problem/problem.ts';
  import type { Trace } from '../../engine/trace/trace.ts';
  import { joined, limbsText } from '../../language/numbers.ts';
  import { locale } from '../shell/locale.svelte.ts';
  import { machine, verdictOn } from './overflow.svelte.ts';

  interface Props {
    trace: Trace;
    step: number;
    onseek: (step: number) => void;
  }

  const { trace, step, onseek }: Props = $props();
  const words = $derived(locale.words.memory);
  const verdict = $derived(verdictOn(trace));
  const type = $derived(words.cellTypes[machine.cell ?? 'exact']);
  const notes = $derived({
    unlimited: words.invitation,
    searching: words.searching,
    fits: words.fits,
    'load-failed': locale.words.stage.loadFailed,
  });

  /** What would happen with no array at all, if this factorial gets that far. */
  const withoutArray = $derived.by(() => {
    const { problem } = trace;
    if (!machine.cell || isArithmetic(problem) || problem.operation === 'factorial-digits')
      return undefined;
    const wrong = firstWrongFactorial(machine.cell);
    return wrong.n <= problem.n ? wrong : undefined;
  });

  function written(value: number | bigint, base = trace.base): string {
    return numeral(value, base).replace('-', '−');
  }

  function cause(overflow: Overflow): string {
    if (overflow.kind === 'length') {
      return words.needsCells(
        words.tooLong[overflow.what],
        overflow.exact.length,
        overflow.held.length,
      );
    }
    const sign = overflow.operator === 'times' ? '×' : '+';
    return words.doesNotFit(
      joined(
        overflow.terms.map((term) => written(term)),
        sign,
      ),
      type,
    );
  }
</script>

{#snippet values(exact: string, held: string)}
  <dl>
    <div>
      <dt>{words.trueValue}</dt>
      <dd>{exact}</dd>
    </div>
    <div>
      <dt>{words.heldValue}</dt>
      <dd class="wrong">{held}</dd>
    </div>
  </dl>
{/snippet}

<div class="verdict" aria-live="polite">
  {#if typeof verdict === 'string'}
    <p>{notes[verdict]}</p>
    {#if verdict === 'fits' && withoutArray}
      <p>{words.oneVariable(type, withoutArray.n)}</p>
      {@render values(written(withoutArray.exact, 10), written(withoutArray.held, 10))}
    {/if}
  {:else}
    <div class="cause">
      <p><strong class="wrong">{words.overflowsAt(verdict.step)}</strong><br />{cause(verdict)}</p>
      <button
        class="button"
        aria-disabled={step === verdict.step}
        onclick={() => onseek(verdict.step)}
      >
        {locale.words.stage.goToStep(verdict.step)}
      </button>
    </div>
    {#if verdict.kind === 'value'}
      {@render values(written(verdict.exact), written(verdict.held))}
    {:else}
      {@render values(limbsText(verdict.exact, trace.base), limbsText(verdict.held, trace.base))}
    {/if}
  {/if}
</div>

<style>
  .verdict {
    display: grid;
    gap: 0.2rem;
    overflow-wrap: anywhere;
  }

  p,
  dl,
  dd {
    margin: 0;
  }

  .cause {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 0.5rem;
  }

  button {
    flex: none;
  }

  dl {
    display: flex;
    flex-wrap: wrap;
    gap: 0 1.25rem;
  }

  dl div {
    display: flex;
    gap: 0.4rem;
  }

  dt {
    color: var(--muted);
  }

  dd {
    font-variant-numeric: tabular-nums;
    font-weight: 650;
  }

  .wrong {
    color: var(--danger);
  }
</style>
