<script lang="ts">
  import { locale } from '../shell/locale.svelte.ts';
  import { copyText } from '../ui/files.ts';

  const { label, text }: { label: string; text: string } = $props();

  const id = $props.id();
  const words = $derived(locale.words.kit);
  let copied: boolean | undefined = $derived(void text);
</script>

<div>
  <label for={id}>{label}</label>
  <span aria-live="polite">
    {copied === undefined ? '' : copied ? words.copied : words.copyFailed}
  </span>
  <input {id} readonly value={text} onfocus={(event) => event.currentTarget.select()} />
  <button
    class="button"
    aria-label="{words.copy}: {label}"
    onclick={async () => (copied = await copyText(text))}
  >
    {words.copy}
  </button>
</div>

<style>
  div {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    gap: 0.25rem 0.5rem;
  }

  label {
    font-weight: 600;
  }

  span {
    max-width: 12rem;
    color: var(--result);
    font-size: 0.875rem;
    text-align: end;
  }

  input {
    padding: 0 0.6rem;
    border: 1px solid var(--edge);
    border-radius: var(--radius);
    background: var(--page);
    font-size: 0.875rem;
  }
</style>
