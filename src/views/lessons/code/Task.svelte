<script lang="ts">
  import { answerCases } from '../../../engine/judge/answer.ts';
  import { compareOutput } from '../../../engine/judge/compare.ts';
  import { readJudgeInput } from '../../../engine/judge/read.ts';
  import type { Task } from '../../../lessons/course/script.ts';
  import { Random } from '../../../lessons/practice/random.ts';
  import { locale } from '../../shell/locale.svelte.ts';
  import { saveFile } from '../../ui/files.ts';
  import Feedback from '../Feedback.svelte';

  const { beat, lessonId, ondone }: { beat: Task; lessonId: string; ondone: () => void } = $props();

  let output = $state('');
  let wrongLine: number | undefined = $state();

  const words = $derived(locale.words.course);
  const input = $derived(beat.input(new Random(1, lessonId)));

  function check(): void {
    const result = compareOutput(answerCases(readJudgeInput(beat.task, input), beat), output);
    wrongLine =
      result.kind === 'same' ? undefined : 'line' in result ? result.line : result.index + 1;
    if (result.kind === 'same') ondone();
  }
</script>

<button class="button" data-download onclick={() => saveFile(`${lessonId}.txt`, new Blob([input]))}>
  {words.task.download}
</button>
<textarea aria-label={words.task.output} rows="8" bind:value={output}></textarea>
<button class="button primary" onclick={check}>{words.check}</button>
{#if wrongLine}<Feedback tone="wrong">{words.task.wrongLine(wrongLine)}</Feedback>{/if}
