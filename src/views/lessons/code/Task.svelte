<!-- A task as a judge sets it: take the input, run a program of your own, and give its output. -->
<script lang="ts" module>
  import { Given } from '../../judge/given.svelte.ts';

  /** By task, so that turning back a page to reread it does not lose what was pasted. */
  const outputs: Record<string, Given> = {};
</script>

<script lang="ts">
  import type { Task } from '../../../lessons/course/script.ts';
  import { Random } from '../../../lessons/practice/random.ts';
  import CompareOutput from '../../judge/CompareOutput.svelte';
  import { FORMATS } from '../../judge/formats.ts';
  import { locale } from '../../shell/locale.svelte.ts';
  import { settings } from '../../shell/settings.svelte.ts';
  import Dialog from '../../ui/Dialog.svelte';
  import { copyText, saveFile } from '../../ui/files.ts';
  import Lazy from '../../ui/Lazy.svelte';
  import { modelOf } from './model.ts';

  const { beat, lessonId, ondone }: { beat: Task; lessonId: string; ondone: () => void } = $props();

  const MOST_LINES_SHOWN = 40;
  const LONGEST_LINE_SHOWN = 500;
  const loadModel = (): Promise<typeof import('./ModelProgram.svelte')> =>
    import('./ModelProgram.svelte');

  let showsModel = $state(false);
  let notice: 'copied' | 'copyFailed' | undefined = $state();

  const words = $derived(locale.words);
  const input = $derived(beat.input(new Random(1, lessonId)));
  const inputName = $derived(`${lessonId}-${beat.id}.txt`);
  const output = $derived((outputs[inputName] ??= new Given()));
  const preview = $derived(
    input
      .trimEnd()
      .split('\n', MOST_LINES_SHOWN + 1)
      .map((line, index) => (index < MOST_LINES_SHOWN ? cutShort(line) : '…'))
      .join('\n'),
  );

  function cutShort(line: string): string {
    return line.length > LONGEST_LINE_SHOWN ? `${line.slice(0, LONGEST_LINE_SHOWN)}…` : line;
  }

  async function copy(): Promise<void> {
    notice = (await copyText(input)) ? 'copied' : 'copyFailed';
  }
</script>

<div class="task card">
  <section class="input" aria-label={words.answer.input}>
    <header>
      <p>
        <b>{words.answer.tasks[beat.task]}</b>
        <span>{words.answer.formats[FORMATS[beat.task].shape]}</span>
      </p>
      <span role="status">{notice && words.answer[notice]}</span>
      <button class="button" onclick={copy}>{words.answer.copy}</button>
      <button
        class="button primary"
        data-download
        onclick={() => saveFile(inputName, new Blob([input], { type: 'text/plain' }))}
      >
        {words.course.task.download}
      </button>
    </header>
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (a keyboard must be able to scroll it) -->
    <pre tabindex="0">{preview}</pre>
  </section>
  <CompareOutput task={beat.task} {input} remainder={beat.remainder} {output} onmatch={ondone} />
  <button class="button model" aria-haspopup="dialog" onclick={() => (showsModel = true)}>
    {words.code.showProgram}
  </button>
</div>

{#if showsModel}
  <Dialog title={words.stage.code} onclose={() => (showsModel = false)}>
    <Lazy
      load={loadModel}
      props={{ choice: modelOf(beat, settings.codeLanguage ?? 'python'), inputName }}
    />
  </Dialog>
{/if}

<style>
  .task {
    display: flex;
    flex: 1 1 0;
    flex-direction: column;
    gap: 0.5rem;
    min-height: 0;
    padding: 0.75rem 1rem;
    overflow-y: auto;
  }

  .task > :global(*) {
    flex: 1 0 auto;
  }

  .input {
    display: flex;
    flex-direction: column;
    gap: 0.5rem;
  }

  header {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.4rem;
  }

  p {
    display: grid;
    flex: 1 1 16rem;
    margin: 0;
  }

  span {
    color: var(--muted);
    font-size: 0.875rem;
  }

  pre {
    flex: 1 1 0;
    min-height: 4rem;
    margin: 0;
    padding: 0.4rem 0.75rem;
    overflow: auto;
    border-radius: var(--radius);
    background: var(--page);
    font-family: var(--mono);
    font-size: 0.875rem;
    font-variant-ligatures: none;
  }

  .task > .model {
    flex: none;
    align-self: start;
    white-space: normal;
  }
</style>
