<!-- Checks a student's output against an input, and points at the first wrong case and digit. -->
<script lang="ts">
  import type { JudgeTask } from '../../engine/judge/tasks.ts';
  import { locale } from '../shell/locale.svelte.ts';
  import { compare } from '../worker/client.ts';
  import JobStatus from '../worker/JobStatus.svelte';
  import type { Checked, Source } from '../worker/judge-types.ts';
  import { Latest } from '../worker/latest.svelte.ts';
  import { afterPause } from './after-pause.ts';
  import { Given } from './given.svelte.ts';
  import SourceField from './SourceField.svelte';
  import Verdict from './Verdict.svelte';

  interface Props {
    task: JudgeTask;
    input: Source;
    /** Whether `div` answers `q r` instead of `q`. */
    remainder?: boolean;
    /** Called whenever an output proves right. */
    onmatch?: () => void;
    /** With this, the wrong case has a button that opens it. */
    onopen?: (problem: string) => void;
    /** Pass one to keep the student's output after this component has gone. */
    output?: Given;
  }

  const { task, input, remainder = false, onmatch, onopen, output = new Given() }: Props = $props();

  const job = new Latest<Checked>();
  const words = $derived(locale.words.answer);
  // Derived one by one, so that new props with the same values do not start it again.
  const askedTask = $derived(task);
  const askedInput = $derived(input);
  const withRemainder = $derived(remainder);
  const printed = $derived(output.source);
  const request = $derived({ task: askedTask, input: askedInput, remainder: withRemainder });

  function start(): void {
    job.start(
      (watch) => compare(request, printed, watch),
      ({ kind }) => kind === 'same' && onmatch?.(),
    );
  }

  $effect(() => {
    void request;
    return printed.length > 0 ? afterPause(start, job.reset) : undefined;
  });
</script>

<div class="compare">
  <div class="field">
    <SourceField given={output} label={words.yourOutput} placeholder={words.outputHint} />
  </div>
  <div class="outcome">
    <JobStatus {job} onrestart={start} />
    <div class="verdict" aria-live="polite">
      {#if job.result}
        <Verdict checked={job.result} {onopen} />
      {:else if printed.length === 0}
        <p>{words.compareHint}</p>
      {/if}
    </div>
  </div>
</div>

<style>
  .compare {
    display: flex;
    flex-wrap: wrap;
    gap: var(--gap) 2.75rem;
  }

  .field,
  .outcome {
    display: flex;
    flex: 1 1 14rem;
    flex-direction: column;
    min-width: 0;
  }

  .outcome {
    flex: 2 1 30rem;
    justify-content: center;
  }

  .verdict {
    display: grid;
    gap: 0.4rem;
  }

  p {
    margin: 0;
    color: var(--muted);
  }
</style>
