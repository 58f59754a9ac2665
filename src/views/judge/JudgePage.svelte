<script lang="ts">
  import { untrack } from 'svelte';
  import { JUDGE_TASKS } from '../../engine/judge/tasks.ts';
  import { locale } from '../shell/locale.svelte.ts';
  import { router } from '../shell/router.svelte.ts';
  import Select from '../ui/Select.svelte';
  import { judge } from '../worker/client.ts';
  import JobStatus from '../worker/JobStatus.svelte';
  import type { Judged } from '../worker/judge-types.ts';
  import { Latest } from '../worker/latest.svelte.ts';
  import { afterPause } from './after-pause.ts';
  import Cases from './Cases.svelte';
  import CompareOutput from './CompareOutput.svelte';
  import { desk } from './desk.svelte.ts';
  import { FORMATS } from './formats.ts';
  import { openCase } from './open-case.ts';
  import SourceField from './SourceField.svelte';

  const job = new Latest<Judged>();
  let field: SourceField;
  let dropped: string[] = $state([]);

  const words = $derived(locale.words.answer);
  const format = $derived(FORMATS[desk.task]);
  const request = $derived({
    task: desk.task,
    input: desk.input.source,
    remainder: desk.remainder,
  });
  const judged = $derived(job.result);

  const start = (): void => job.start((watch) => judge(request, watch));

  $effect.pre(() => {
    void router.visits;
    untrack(() => (dropped = desk.open(router.route.query)));
  });

  $effect(() => {
    void router.visits;
    const { link } = desk;
    untrack(() => router.update(link));
  });

  $effect(() => (request.input.length > 0 ? afterPause(start, job.reset) : undefined));

  /** A file that misses its field would otherwise replace the whole page. */
  function keepPage(event: DragEvent): void {
    if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
  }

  function ondrop(event: DragEvent): void {
    const file = event.dataTransfer?.files[0];
    if (file && !event.defaultPrevented && request.input.length === 0) void desk.input.read(file);
    keepPage(event);
  }
</script>

<svelte:window ondragover={keepPage} {ondrop} />

<h1 class="visually-hidden">{locale.words.stage.pages.judge}</h1>
<div class="toolbar">
  <Select
    label={words.task}
    value={desk.task}
    options={JUDGE_TASKS}
    nameOf={(task) => words.tasks[task]}
    onchange={(task) => (desk.task = task)}
  />
  {#if desk.task === 'div'}
    <label><input type="checkbox" bind:checked={desk.remainder} /> {words.withRemainder}</label>
  {/if}
  <p class="muted">{words.formats[format.shape]}</p>
</div>

{#if dropped.length > 0}
  <p class="dropped" role="alert">{locale.words.stage.dropped(dropped.join(', '))}</p>
{/if}

<div class="desk">
  <div class="card">
    <SourceField
      bind:this={field}
      given={desk.input}
      label={words.input}
      placeholder={words.inputHint}
      invalid={judged?.kind === 'bad-input'}
    />
  </div>

  <section class="card" aria-label={words.answers}>
    <JobStatus {job} onrestart={start} />
    {#if judged?.kind === 'answered'}
      <Cases answered={judged} onopen={openCase} />
    {:else if judged?.kind === 'bad-input'}
      {@const { fault } = judged}
      <div class="notice">
        <p role="alert">{locale.words.errors.describe(fault)}</p>
        {#if fault.reason === 'in-line' && !desk.input.held}
          <button class="button" onclick={() => field.selectLine(fault.line)}>
            {words.showLine}
          </button>
        {/if}
      </div>
    {:else if judged}
      <div class="notice"><p role="alert">{words.outputTooLong(judged.limit)}</p></div>
    {:else if request.input.length === 0}
      <div class="notice">
        <p class="muted">{words.noAnswers}</p>
        <button class="button" onclick={() => desk.input.set(format.example)}>
          {words.example}
        </button>
      </div>
    {/if}
  </section>

  <div class="card output">
    <CompareOutput {...request} output={desk.output} onopen={openCase} />
  </div>
</div>

<style>
  .dropped {
    margin: 0;
    color: var(--danger);
  }

  .toolbar,
  label {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.4rem 1rem;
  }

  label {
    gap: 0.4rem;
    min-height: var(--control);
  }

  p {
    margin: 0;
  }

  .muted {
    color: var(--muted);
  }

  [role='alert'] {
    color: var(--danger);
    overflow-wrap: anywhere;
  }

  .desk {
    display: grid;
    flex: 1;
    grid-template: 1fr minmax(15rem, auto) / minmax(0, 1fr) minmax(0, 2fr);
    gap: var(--gap);
  }

  .card {
    display: flex;
    flex-direction: column;
    gap: 0.5rem;
    min-height: 9rem;
    padding: 0.5rem 1rem 0.85rem;
  }

  .output {
    display: grid;
    grid-column: 1 / -1;
  }

  .notice {
    display: grid;
    flex: 1;
    place-content: center;
    justify-items: center;
    gap: 0.75rem;
    text-align: center;
  }

  @media (max-width: 56rem) {
    .desk {
      grid-template: auto 1fr auto / minmax(0, 1fr);
    }
  }
</style>
