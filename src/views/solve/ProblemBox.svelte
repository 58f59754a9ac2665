<script lang="ts">
  import { tick } from 'svelte';
  import { MediaQuery } from 'svelte/reactivity';
  import { locale } from '../shell/locale.svelte.ts';
  import Keypad from './Keypad.svelte';
  import { LONGEST_IN_FIELD, LongTexts } from './long-text.ts';
  import type { Solver } from './solver.svelte.ts';

  const { solver }: { solver: Solver } = $props();

  const id = $props.id();
  const longTexts = new LongTexts();
  const touch = new MediaQuery('pointer: coarse');

  let field: HTMLInputElement;
  let text = $derived(longTexts.abbreviate(solver.shown.text));
  let submitted = $derived(longTexts.abbreviate(solver.shown.text));
  let editing = $state(false);
  let systemKeyboard = $state(false);

  const words = $derived(locale.words);
  const showsKeypad = $derived(touch.current && editing && !systemKeyboard);
  const suggestion = $derived(
    solver.error && 'suggestion' in solver.error.fault ? solver.error.fault.suggestion : undefined,
  );

  async function onsubmit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    submitted = text;
    if (solver.submit(longTexts.expand(text))) {
      // The arrow keys should now step, not move the caret.
      field.blur();
      await tick();
      document.querySelector<HTMLElement>('[data-next]')?.focus({ preventScroll: true });
    } else if (solver.error?.position !== undefined) {
      field.focus();
      field.setSelectionRange(solver.error.position, solver.error.position + 1);
    }
  }

  /** A clicker's first press works the problem that has just been typed. */
  function onkeydown(event: KeyboardEvent): void {
    if (!['PageDown', 'F5'].includes(event.key) || event.isComposing || text === submitted) return;
    if (event.key === 'PageDown') event.preventDefault();
    field.form?.requestSubmit();
  }

  function insert(typed: string, erased = 0): void {
    const [start, end] = [field.selectionStart ?? 0, field.selectionEnd ?? 0];
    field.setRangeText(typed, start === end ? Math.max(0, start - erased) : start, end, 'end');
    text = field.value;
  }

  /** The field itself would choke on a long paste, and would turn a wrapped number into two. */
  function onpaste(event: ClipboardEvent): void {
    const pasted = event.clipboardData?.getData('text') ?? '';
    const wrapped = /\S\s*[\r\n]\s*\S/.test(pasted);
    if (pasted.length <= LONGEST_IN_FIELD && !wrapped) return;
    event.preventDefault();
    insert(longTexts.hold(pasted));
  }

  function useSystemKeyboard(): void {
    systemKeyboard = !systemKeyboard;
    field.blur();
    void tick().then(() => field.focus());
  }
</script>

<form
  {onsubmit}
  onfocusout={(event) =>
    (editing = event.currentTarget.contains(event.relatedTarget as Node | null))}
>
  <div class="field" class:invalid={solver.error}>
    <input
      bind:this={field}
      bind:value={text}
      aria-label={words.stage.problem}
      aria-invalid={solver.error !== undefined}
      aria-describedby={solver.error ? id : undefined}
      inputmode={touch.current && !systemKeyboard ? 'none' : 'text'}
      enterkeyhint="go"
      autocomplete="off"
      autocapitalize="off"
      spellcheck="false"
      onfocus={() => (editing = true)}
      {onkeydown}
      {onpaste}
    />
    {#if touch.current && editing}
      <button
        type="button"
        class="button quiet"
        aria-label={words.stage.keypad}
        aria-pressed={!systemKeyboard}
        onmousedown={(event) => event.preventDefault()}
        onclick={useSystemKeyboard}
      >
        123
      </button>
    {/if}
    {#if text !== submitted && !showsKeypad}<button class="button primary go">
        {words.stage.go}
      </button>{/if}
  </div>

  <div class="below">
    {#if solver.error}
      <p {id} class="note card error" role="alert">
        {words.errors.describe(solver.error.fault)}
        {#if suggestion}<button
            type="button"
            class="button"
            onclick={() => solver.pick(suggestion)}
          >
            {words.stage.useInstead(suggestion)}
          </button>{/if}
      </p>
    {:else if solver.ambiguity}
      {@const { typed, read, other, otherText } = solver.ambiguity}
      {@const marked = (number: string): string =>
        number.replace('.', solver.choice.style.decimalMark)}
      <p class="note card" aria-live="polite">
        {words.stage.readAs(typed, marked(read), read.includes('.'))}
        <button type="button" class="button" onclick={() => solver.pick(otherText)}>
          {words.stage.useInstead(marked(other))}
        </button>
        <button type="button" class="button quiet" onclick={() => (solver.ambiguity = undefined)}>
          {words.stage.dismiss}
        </button>
      </p>
    {/if}
    {#if showsKeypad}<Keypad
        style={solver.choice.style}
        ontype={insert}
        onerase={() => insert('', 1)}
      />{/if}
  </div>
</form>

<style>
  form {
    position: relative;
    flex: 1 1 12rem;
    max-width: 22rem;
  }

  .field {
    display: flex;
    align-items: center;
    gap: 0.2rem;
    height: var(--control);
    padding-right: 0.2rem;
    border: 1px solid var(--edge);
    border-radius: var(--radius);
    background: var(--panel);
  }

  .field:has(input:focus) {
    outline: 2px solid var(--first);
  }

  .field.invalid {
    outline: 2px solid var(--danger);
  }

  input {
    width: 100%;
    min-width: 0;
    height: 100%;
    padding: 0 0.85rem;
    border: 0;
    outline: 0;
    background: none;
    font-size: 1.3rem;
  }

  .field .button {
    flex: none;
    min-height: 2rem;
  }

  .below {
    position: absolute;
    top: calc(100% + 0.4rem);
    z-index: 3;
    display: grid;
    gap: 0.4rem;
    width: min(24rem, 100vw - 1.5rem);
  }

  .note {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5rem;
    margin: 0;
    padding: 0.6rem 0.85rem;
    box-shadow: 0 0.3rem 1rem rgb(0 0 0 / 0.18);
    overflow-wrap: anywhere;
  }

  .error {
    border-color: var(--danger);
    color: var(--danger);
  }

  .note .button:not(.quiet) {
    color: var(--ink);
    white-space: normal;
  }

  @media (max-width: 40rem) {
    form {
      max-width: none;
    }
  }
</style>
