<!-- A job that has no result yet: its progress and Cancel, or the way to start it again. -->
<script lang="ts" generics="Result">
  import { locale } from '../shell/locale.svelte.ts';
  import type { Latest } from './latest.svelte.ts';

  const { job, onrestart }: { job: Latest<Result>; onrestart: () => void } = $props();

  const words = $derived(locale.words.answer);
  const now = $derived(job.state);
  const running = $derived(now.kind === 'running');
</script>

{#if now.kind !== 'idle' && now.kind !== 'done'}
  <div class="job">
    {#if now.kind === 'failed'}
      <p role="alert">{words.failed(now.message)}</p>
    {:else}
      <p role="status">{running ? words.calculating : words.cancelled}</p>
    {/if}
    {#if now.kind === 'running'}
      {#if now.fraction === undefined}
        <progress aria-label={words.progress}></progress>
      {:else}
        <progress aria-label={words.progress} value={now.fraction}></progress>
      {/if}
    {/if}
    <!-- One button for both, so that it keeps the focus. -->
    <button class="button" onclick={running ? job.cancel : onrestart}>
      {running ? words.cancel : words.again}
    </button>
  </div>
{/if}

<style>
  .job {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    place-content: center;
    align-items: center;
    gap: 0.5rem 1rem;
  }

  p {
    margin: 0;
    color: var(--muted);
  }

  [role='alert'] {
    color: var(--danger);
  }

  progress {
    flex: 0 1 16rem;
    accent-color: var(--result);
  }
</style>
