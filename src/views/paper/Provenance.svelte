<!-- Says where the digit that is pointed at came from, and lets the keyboard point too. -->
<script lang="ts">
  import { narrate } from '../../language/narration/narrate.ts';
  import { plainText } from '../../language/spans.ts';
  import type { Box } from '../../paper/grid.ts';
  import type { Frame, Glyph } from '../../paper/marks.ts';
  import { boxOf, letterGlyph } from '../../paper/shapes.ts';
  import type { Sheet } from '../../paper/sheet.ts';
  import Tinted from '../ui/Tinted.svelte';
  import type { Size } from './camera.ts';

  interface Props {
    sheet: Sheet;
    frame: Frame;
    place: (box: Box) => Box;
    view: Size;
    pointed: Glyph | undefined;
    onpoint: (id: string | undefined) => void;
    onseek: (step: number) => void;
  }

  const { sheet, frame, place, view, pointed, onpoint, onseek }: Props = $props();

  const { trace, style, words } = $derived(sheet.page);
  const box = $derived(pointed && place(boxOf(letterGlyph(sheet.grid, pointed))));
  const equations = $derived(
    pointed && !pointed.given
      ? [pointed.cause ?? [], pointed.step]
          .flat()
          .map((step) => narrate(trace, step, style, words).equation)
      : [],
  );
  const story = $derived(
    equations.length > 0 ? plainText(equations.join(', ')) : words.stage.given,
  );
  let tip: HTMLElement | undefined = $state();

  function move(by: number): void {
    const glyphs = frame.marks
      .filter((mark): mark is Glyph => mark.kind === 'glyph' && mark.role !== undefined)
      .sort((x, y) => x.step - y.step || x.row - y.row || x.column - y.column);
    const index = pointed ? glyphs.indexOf(pointed) + by : -1;
    onpoint(glyphs.at(index % glyphs.length)?.id);
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Escape') onpoint(undefined);
    if (event.key !== 'ArrowUp' && event.key !== 'ArrowDown') return;
    event.preventDefault();
    move(event.key === 'ArrowUp' ? -1 : 1);
  }

  function onblur({ relatedTarget }: FocusEvent): void {
    if (!(relatedTarget instanceof Node && tip?.contains(relatedTarget))) onpoint(undefined);
  }
</script>

<button
  class="cursor"
  aria-label={pointed
    ? `${pointed.text}: ${story}. ${words.stage.goToStep(pointed.step)}`
    : words.stage.digits}
  style:translate="{box?.x ?? 0}px {box?.y ?? 0}px"
  style:width={box ? `${box.width}px` : '100%'}
  style:height={box ? `${box.height}px` : '100%'}
  onclick={() => (pointed ? onseek(pointed.step) : move(0))}
  {onblur}
  {onkeydown}
></button>

{#if pointed && box}
  {@const below = box.y < view.height / 2}
  <div
    bind:this={tip}
    class="tip card"
    data-id={pointed.id}
    style:top={below ? `${box.y + box.height}px` : undefined}
    style:bottom={below ? undefined : `${view.height - box.y}px`}
    style:left={box.x < view.width * 0.65 ? `${box.x + box.width}px` : undefined}
    style:right={box.x < view.width * 0.65 ? undefined : `${view.width - box.x}px`}
  >
    {#each equations as equation, index (index)}
      <p><Tinted text={equation} /></p>
    {:else}
      <p class="given">{story}</p>
    {/each}
    {#if pointed.step !== frame.step && !pointed.given}
      <button class="button quiet" tabindex="-1" onclick={() => onseek(pointed.step)}>
        {words.stage.goToStep(pointed.step)}
      </button>
    {/if}
  </div>
{/if}

<style>
  .cursor {
    position: absolute;
    top: 0;
    left: 0;
    padding: 0;
    border: 0;
    border-radius: var(--radius);
    background: none;
    outline-offset: -3px;
    pointer-events: none;
  }

  .tip {
    position: absolute;
    z-index: 1;
    padding: 0.4rem 0.7rem;
    box-shadow: 0 0.2rem 0.8rem rgb(0 0 0 / 0.18);
  }

  p {
    margin: 0;
    font-size: 1.1rem;
    font-weight: 600;
    overflow-wrap: anywhere;
  }

  .given {
    color: var(--muted);
    font-size: 0.9rem;
    font-weight: 400;
  }

  .tip button {
    padding: 0;
    font-size: 0.9rem;
    text-decoration: underline;
  }
</style>
