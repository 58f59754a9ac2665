<!-- A tablet's number pad has no operators, so they are offered here. -->
<script lang="ts">
  import type { Style } from '../../paper/styles.ts';
  import { locale } from '../shell/locale.svelte.ts';

  interface Props {
    style: Style;
    ontype: (text: string) => void;
    onerase: () => void;
  }

  const { style, ontype, onerase }: Props = $props();

  const { keypad, keys: names } = $derived(locale.words.stage);
  const keys = $derived<{ text: string; name?: string }[]>([
    ...[...'789'].map((text) => ({ text })),
    { text: style.divide, name: names.divide },
    { text: '!', name: names.factorial },
    ...[...'456'].map((text) => ({ text })),
    { text: style.times, name: names.multiply },
    { text: style.decimalMark, name: names.mark },
    ...[...'123'].map((text) => ({ text })),
    { text: '−', name: names.subtract },
    { text: '+', name: names.add },
    { text: '0' },
  ]);
</script>

<!-- The keys must not take the focus, or the field would lose its caret. -->
<div
  class="keypad card"
  role="toolbar"
  tabindex="-1"
  aria-label={keypad}
  onmousedown={(event) => event.preventDefault()}
>
  {#each keys as { text, name } (text)}
    <button
      type="button"
      class="button"
      class:sign={name}
      class:wide={text === '0'}
      aria-label={name}
      onclick={() => ontype(text)}
    >
      {text}
    </button>
  {/each}
  <button type="button" class="button sign" aria-label={names.erase} onclick={onerase}>⌫</button>
  <button class="button primary" aria-label={locale.words.stage.go}>=</button>
</div>

<style>
  .keypad {
    display: grid;
    grid-template-columns: repeat(5, 1fr);
    gap: 0.35rem;
    padding: 0.5rem;
    box-shadow: 0 0.3rem 1rem rgb(0 0 0 / 0.18);
    font-size: 1.35rem;
  }

  button {
    min-height: 3rem;
    padding: 0;
  }

  .sign {
    background: var(--page);
  }

  .wide {
    grid-column: span 3;
  }
</style>
