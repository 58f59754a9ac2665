<!-- Export, import and reset of all that is saved: practice and lessons alike. -->
<script lang="ts">
  import { tick } from 'svelte';
  import type { ImportOutcome } from '../../lessons/progress/store.ts';
  import { locale } from '../shell/locale.svelte.ts';
  import { saveFile } from '../ui/files.ts';
  import { progressStore, saved } from './progress.svelte.ts';
  import ProgressNotice from './ProgressNotice.svelte';

  /** Far more than a browser would store, so a larger file was picked by mistake. */
  const MOST_BYTES = 20_000_000;

  let outcome: ImportOutcome | 'erased' | 'notErased' | undefined = $state();
  let confirming = $state(false);
  let picker: HTMLInputElement | undefined = $state();
  let resetButton: HTMLButtonElement | undefined = $state();

  const words = $derived(locale.words.practice);
  const damaged = $derived(saved.progress && progressStore.damagedTexts());

  function save(name: string, text: string, type: string): void {
    saveFile(name, new Blob([text], { type }));
  }

  async function load({ currentTarget }: { currentTarget: HTMLInputElement }): Promise<void> {
    const file = currentTarget.files?.[0];
    if (!file) return;
    const bytes =
      file.size > MOST_BYTES ? undefined : await file.arrayBuffer().catch(() => undefined);
    outcome = bytes ? progressStore.importFile(new Uint8Array(bytes)) : 'unreadable';
    // Otherwise the same file could not be picked twice.
    currentTarget.value = '';
  }

  async function settle(erase: boolean): Promise<void> {
    if (erase) {
      progressStore.reset();
      outcome = saved.status === 'saved' ? 'erased' : 'notErased';
    }
    confirming = false;
    await tick();
    resetButton?.focus();
  }
</script>

<div class="controls" role="group" aria-label={words.savedProgress}>
  <ProgressNotice />
  {#if confirming}
    <p role="alert">{words.confirmReset}</p>
    <div class="buttons">
      <button class="button" onclick={() => settle(false)} {@attach (button) => button.focus()}>
        {words.keep}
      </button>
      <button class="button danger" onclick={() => settle(true)}>{words.erase}</button>
    </div>
  {:else}
    <p class="note">{words.onThisDevice}</p>
    <div class="buttons">
      <button
        class="button"
        onclick={() =>
          save('longhand-progress.json', progressStore.exportText(), 'application/json')}
      >
        {words.export}
      </button>
      <button class="button" onclick={() => picker?.click()}>{words.import}</button>
      <button
        class="button"
        bind:this={resetButton}
        onclick={() => ([confirming, outcome] = [true, undefined])}
      >
        {words.reset}
      </button>
      {#if damaged.length > 0}
        <button
          class="button"
          onclick={() => save('longhand-damaged.txt', damaged.join('\n\n'), 'text/plain')}
        >
          {words.saveDamaged}
        </button>
      {/if}
    </div>
  {/if}
  <input type="file" accept=".json,application/json" hidden bind:this={picker} onchange={load} />
  <p role="status">{outcome && words.outcomes[outcome]}</p>
</div>

<style>
  .controls {
    display: grid;
    gap: 0.5rem;
  }

  .buttons {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5rem;
  }

  p {
    margin: 0;
  }

  .note {
    color: var(--muted);
  }

  .danger {
    border-color: var(--danger);
    color: var(--danger);
  }
</style>
