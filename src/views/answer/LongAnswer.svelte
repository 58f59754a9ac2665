<!-- Stands in for the stage when a problem has too many steps. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { DivisionOptions } from '../../engine/answer.ts';
  import { isPacked } from '../../engine/limbs/convert.ts';
  import { formatProblem } from '../../engine/problem/format.ts';
  import { hasDecimals, type Problem } from '../../engine/problem/problem.ts';
  import { problemText } from '../../language/numbers.ts';
  import { BASES } from '../../library/options.ts';
  import { locale } from '../shell/locale.svelte.ts';
  import { router } from '../shell/router.svelte.ts';
  import Tinted from '../ui/Tinted.svelte';
  import { solve, type Solved } from '../worker/client.ts';
  import JobStatus from '../worker/JobStatus.svelte';
  import { Latest } from '../worker/latest.svelte.ts';
  import { smallerProblem } from './smaller.ts';
  import WholeAnswer from './WholeAnswer.svelte';

  interface Props {
    problem: Problem;
    options: DivisionOptions;
    /** Why there are no steps, already in words. */
    reason: string;
    /** Opens another problem on the stage. */
    onopen: (text: string) => void;
    /** Present when the steps are within the limit, and can be asked for. */
    onsteps?: () => void;
  }

  const { problem, options, reason, onopen, onsteps }: Props = $props();

  const job = new Latest<Solved>();
  const words = $derived(locale.words);
  // Derived one by one, so that new props with the same question do not start it again.
  const asked = $derived(problem);
  const decimal = $derived(options.decimal);
  const places = $derived(options.places);
  const smaller = $derived(formatProblem(smallerProblem(asked), locale.style));
  const base = $derived(
    BASES.find((each) => String(each) === router.route.query.base) ?? asked.prefixBase ?? 10,
  );
  const inOtherBase = $derived(base !== 10 && !isPacked(base) && !decimal && !hasDecimals(asked));

  const start = (): void => job.start((watch) => solve(asked, { decimal, places }, watch));

  $effect.pre(() => {
    void [asked, decimal, places];
    untrack(start);
    return job.reset;
  });
</script>

<section class="card" aria-label={words.stage.answer}>
  <h2><Tinted text={problemText(asked, locale.style)} /> =</h2>
  <JobStatus {job} onrestart={start} />
  {#if job.result}<WholeAnswer {...job.result} />{/if}
  <p class="visually-hidden" aria-live="polite">
    {job.result ? words.answer.ready : ''}
  </p>
  <footer>
    <p>
      {reason}
      {#if inOtherBase}<strong>{words.answer.inDecimal(base)}</strong>{/if}
    </p>
    <button class="button primary" onclick={() => onopen(smaller)}>
      {words.answer.smaller(smaller.replaceAll(' ', '\u00a0'))}
    </button>
    {#if onsteps}<button class="button" onclick={onsteps}>{words.stage.stepsAnyway}</button>{/if}
  </footer>
</section>

<style>
  section {
    display: flex;
    flex: 1;
    flex-direction: column;
    gap: 0.6rem;
    padding: 0.85rem 1rem;
  }

  h2 {
    margin: 0;
    font-size: min(1.6rem, 4.8vw);
    overflow-wrap: anywhere;
  }

  footer {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.5rem;
    padding-top: 0.75rem;
    border-top: 1px solid var(--line);
  }

  footer p {
    flex: 1 1 18rem;
    margin: 0;
  }

  .button {
    padding-block: 0.3rem;
    white-space: normal;
  }
</style>
