<script lang="ts">
  import { encode } from 'uqr';
  import { locale } from '../shell/locale.svelte.ts';

  const { text }: { text: string } = $props();

  /** A denser code than this cannot be scanned from across a room. */
  const LONGEST_TEXT = 1000;
  const QUIET_ZONE = 4;

  const words = $derived(locale.words.kit);
  const code = $derived(
    text.length <= LONGEST_TEXT ? encode(text, { border: QUIET_ZONE }) : undefined,
  );
  const path = $derived(
    code?.data
      .flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : '')))
      .join(''),
  );
  let large = $state(false);
</script>

{#if code}
  <button
    class:large
    aria-label={words.qrCode}
    aria-pressed={large}
    onclick={() => (large = !large)}
  >
    <svg viewBox="0 0 {code.size} {code.size}" shape-rendering="crispEdges" aria-hidden="true">
      <path d={path} />
    </svg>
    {#if !large}{words.enlarge}{/if}
  </button>
{:else}
  <p>{words.tooLongForQr}</p>
{/if}

<style>
  button {
    padding: 0;
    border: 0;
    background: none;
    color: var(--muted);
    font-size: 0.875rem;
    cursor: zoom-in;
  }

  svg {
    display: block;
    width: 100%;
    max-width: 14rem;
    margin: auto;
    background: #fff;
    fill: #000;
    forced-color-adjust: none;
  }

  .large {
    position: fixed;
    inset: 0;
    z-index: 1;
    width: 100%;
    background: #fff;
    cursor: zoom-out;
  }

  .large svg {
    max-width: 100vmin;
  }
</style>
