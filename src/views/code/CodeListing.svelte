<script lang="ts">
  import type { ProgrammingLanguage } from '../../engine/listings/languages.ts';
  import type { Piece } from '../../engine/listings/pieces.ts';
  import { locale } from '../shell/locale.svelte.ts';
  import CodeLine from './CodeLine.svelte';
  import type { Highlighter } from './highlight.ts';
  import type { Values } from './values.ts';

  interface Props {
    piece: Piece;
    /** Shown above the piece. */
    constant?: Piece;
    language: ProgrammingLanguage;
    /** The lines with this anchor are lit. */
    anchor?: string;
    values: Values;
    onrun: (anchor: string) => void;
  }

  const { piece, constant, language, anchor, values, onrun }: Props = $props();

  let highlight: Highlighter = $state((text) => [{ text }]);
  import('./highlight.ts').then(
    (loaded) => (highlight = loaded.highlight),
    // Without its colours the code is as true, and nearly as readable.
    () => undefined,
  );

  const lines = $derived(
    [...(constant?.lines ?? []), ...piece.lines].map((line) => ({
      ...line,
      indent: line.text.search(/\S|$/),
      tokens: highlight(line.text.trimStart(), language),
    })),
  );

  let box: HTMLElement;

  /** `scrollIntoView` would move the page as well. */
  function showLitLines(): void {
    const lit = [...box.querySelectorAll<HTMLElement>('[aria-current]')];
    if (lit.length === 0) return;
    const [top, last] = [lit[0].offsetTop, lit[lit.length - 1]];
    const bottom = last.offsetTop + last.offsetHeight;
    if (top >= box.scrollTop && bottom <= box.scrollTop + box.clientHeight) return;
    box.scrollTop = Math.min(top, (top + bottom - box.clientHeight) / 2);
  }

  $effect(() => {
    void piece;
    box.scrollTop = 0;
  });

  // Measuring just before the paint spares each step a layout of its own.
  $effect(() => {
    void [lines, anchor, values];
    const frame = requestAnimationFrame(showLitLines);
    return () => cancelAnimationFrame(frame);
  });

  $effect(() => {
    const observer = new ResizeObserver(showLitLines);
    observer.observe(box);
    return () => observer.disconnect();
  });
</script>

<div class="listing" translate="no" bind:this={box}>
  {#each lines as { tokens, indent, tag, anchor: own }, index (index)}
    <CodeLine
      {tokens}
      {indent}
      lit={own !== undefined && own === anchor}
      values={tag && values[tag]}
      hint={locale.words.code.runToLine}
      onrun={own ? () => onrun(own) : undefined}
    />
  {/each}
</div>

<style>
  .listing {
    position: relative;
    flex: 1 1 auto;
    min-height: 0;
    padding-bottom: 0.4rem;
    overflow-y: auto;
    container-type: inline-size;
    font-family: var(--mono);
    font-variant-ligatures: none;
    line-height: 1.5rem;
    scrollbar-width: thin;
  }
</style>
