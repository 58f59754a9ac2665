<script lang="ts">
  import { locale } from '../shell/locale.svelte.ts';

  interface Props {
    label: string;
    /** `size` positions out of `count` are in view, from `start` on. */
    start: number;
    size: number;
    count: number;
    onmove: (start: number) => void;
    caption?: string;
    reversed?: boolean;
  }

  const { label, start, size, count, onmove, caption, reversed = false }: Props = $props();
  const words = $derived(locale.words.memory);
  const last = $derived(count - size);

  function turn(pages: number): void {
    onmove(Math.max(0, Math.min(last, start + pages * size)));
  }

  /** While the slider has the focus, its keys do not also step the stage. */
  function keepOwnKeys(event: KeyboardEvent): void {
    if (/^(Arrow|Home|End)/.test(event.key)) event.stopPropagation();
  }
</script>

{#if last > 0}
  <div class="panner">
    {#if caption}<span aria-hidden="true">{caption}</span>{/if}
    <!-- Right to left, the browser mirrors both the slider and the arrowheads. -->
    <div dir={reversed ? 'rtl' : 'ltr'}>
      <button
        class="button quiet"
        aria-label={words.lower(label)}
        aria-disabled={start <= 0}
        onclick={() => turn(-1)}
      >
        ‹
      </button>
      <input
        type="range"
        onkeydown={keepOwnKeys}
        aria-label={label}
        min="0"
        max={last}
        value={start}
        oninput={(event) => onmove(event.currentTarget.valueAsNumber)}
      />
      <button
        class="button quiet"
        aria-label={words.higher(label)}
        aria-disabled={start >= last}
        onclick={() => turn(1)}
      >
        ›
      </button>
    </div>
  </div>
{/if}

<style>
  div {
    display: flex;
    flex: 1;
    align-items: center;
    min-width: 0;
  }

  span {
    color: var(--muted);
    font-size: 0.8125rem;
    white-space: nowrap;
  }

  .button.quiet {
    min-width: 1.75rem;
    min-height: 1.75rem;
    font-size: 1.125rem;
  }

  input {
    flex: 1;
    width: 0;
    height: 1.5rem;
    margin: 0;
    appearance: none;
    background: linear-gradient(var(--edge), var(--edge)) center / 100% 2px no-repeat;
    cursor: pointer;
  }

  input::-webkit-slider-thumb {
    width: 1.75rem;
    height: 0.6rem;
    border-radius: 1rem;
    appearance: none;
    background: var(--muted);
  }

  input::-moz-range-thumb {
    width: 1.75rem;
    height: 0.6rem;
    border: 0;
    border-radius: 1rem;
    background: var(--muted);
  }

  @media (forced-colors: active) {
    input {
      appearance: auto;
    }
  }
</style>
