<!-- Takes text by typing, paste, drop or file picker. -->
<script lang="ts">
  import { tick } from 'svelte';
  import { locale } from '../shell/locale.svelte.ts';
  import { LARGEST_FILE_MB, LONGEST_IN_AREA, type Given } from './given.svelte.ts';

  interface Props {
    given: Given;
    label: string;
    placeholder: string;
    invalid?: boolean;
  }

  const { given, label, placeholder, invalid = false }: Props = $props();

  const id = $props.id();
  const words = $derived(locale.words.answer);
  let picker: HTMLInputElement;
  let area: HTMLTextAreaElement | undefined = $state();
  let card: HTMLElement | undefined = $state();
  let over = $state(false);

  export function selectLine(line: number): void {
    if (!area) return;
    const lines = area.value.split('\n');
    const start = lines.slice(0, line - 1).reduce((sum, each) => sum + each.length + 1, 0);
    area.focus();
    area.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
    area.scrollTop = (area.scrollHeight * (line - 1)) / lines.length - area.clientHeight / 2;
  }

  /** The card that replaces the text area takes its focus, so that the next paste comes here too. */
  function focusCard(): void {
    void tick().then(() => card?.focus());
  }

  // Not a binding: that would put the old text back between the input events of one long insertion.
  function oninput({ currentTarget }: { currentTarget: HTMLTextAreaElement }): void {
    given.set(currentTarget.value);
    if (given.held) focusCard();
  }

  function onpaste(event: ClipboardEvent): void {
    const file = event.clipboardData?.files?.[0];
    const pasted = event.clipboardData?.getData('text') ?? '';
    const [before, after] = area
      ? [area.value.slice(0, area.selectionStart), area.value.slice(area.selectionEnd)]
      : ['', ''];
    const whole = before + pasted + after;
    if (file && !file.type.startsWith('image/')) void given.read(file);
    else if (pasted && (!area || whole.length > LONGEST_IN_AREA)) given.set(whole);
    else return;
    event.preventDefault();
    focusCard();
  }

  function ondrop(event: DragEvent): void {
    over = false;
    const file = event.dataTransfer?.files[0];
    const text = event.dataTransfer?.getData('text') ?? '';
    if (file) void given.read(file);
    else if (text && (!area || text.length > LONGEST_IN_AREA)) given.set(text);
    else return;
    event.preventDefault();
  }

  function ondragover(event: DragEvent): void {
    event.preventDefault();
    over = true;
  }

  function onchange(): void {
    const file = picker.files?.[0];
    if (file) void given.read(file);
    // Otherwise the same file could not be chosen again after it has changed.
    picker.value = '';
  }
</script>

<div
  class="source"
  class:over
  role="group"
  aria-labelledby={id}
  {onpaste}
  {ondrop}
  {ondragover}
  ondragleave={() => (over = false)}
>
  <div class="heading">
    <span {id}>{label}</span>
    <button class="button quiet" onclick={() => picker.click()}>{words.chooseFile}</button>
    <input type="file" hidden bind:this={picker} {onchange} />
  </div>
  {#if given.held}
    {@const { name, source } = given.held}
    <div class="box held" class:invalid tabindex="-1" bind:this={card}>
      <strong>{name ?? words.pastedText}</strong>
      <span>{words.tooLongToEdit(source.length)}</span>
      <button class="button" onclick={() => given.release()}>{words.remove}</button>
    </div>
  {:else}
    <textarea
      bind:this={area}
      value={given.text}
      {oninput}
      class="box"
      class:invalid
      aria-labelledby={id}
      aria-invalid={invalid}
      {placeholder}
      wrap="off"
      autocomplete="off"
      autocapitalize="off"
      spellcheck="false"></textarea>
  {/if}
  {#if given.refusal}
    <p role="alert">{words[given.refusal.why](given.refusal.name, LARGEST_FILE_MB)}</p>
  {/if}
</div>

<style>
  .source {
    display: flex;
    flex: 1;
    flex-direction: column;
    gap: 0.25rem;
    min-width: 0;
  }

  .heading {
    display: flex;
    align-items: center;
    justify-content: space-between;
    color: var(--muted);
    font-size: 0.875rem;
    font-weight: 600;
  }

  .box {
    flex: 1;
    min-height: 7.5rem;
    padding: 0.5rem 0.75rem;
    border: 1px solid var(--edge);
    border-radius: var(--radius);
    background: var(--panel);
  }

  textarea {
    font-family: var(--mono);
    resize: none;
  }

  textarea::placeholder {
    color: var(--faint);
    font-family: var(--sans);
    white-space: pre-wrap;
  }

  .held {
    display: grid;
    place-content: center;
    justify-items: center;
    gap: 0.35rem;
    text-align: center;
    overflow-wrap: anywhere;
  }

  .invalid {
    border-color: var(--danger);
  }

  .over .box {
    outline: 3px dashed var(--first);
    background: var(--first-wash);
  }

  p {
    margin: 0;
    color: var(--danger);
    overflow-wrap: anywhere;
  }
</style>
