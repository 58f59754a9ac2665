<!-- A finished working, with a frame around the cell where it parts from another. -->
<script lang="ts">
  import { answerText } from '../../language/numbers.ts';
  import { plainText } from '../../language/spans.ts';
  import type { Picture } from '../../lessons/mistakes/faulty-working.ts';
  import { blankBox } from '../../lessons/turn/blanks.ts';
  import type { Style } from '../../paper/styles.ts';
  import { frameAsText } from '../../paper/text.ts';
  import FrameView from '../paper/FrameView.svelte';
  import { units } from '../paper/units.ts';

  interface Props {
    picture: Picture;
    title: string;
    style: Style;
    faulty?: boolean;
  }

  const { picture, title, style, faulty = false }: Props = $props();

  const { sheet, frame, answer, parting } = $derived(picture);
  const { width, height } = $derived(sheet.grid);
  const box = $derived(blankBox(sheet.grid, { cell: parting, span: 1, role: 'result' }));
  // Drawn as of the set-up, no step's highlights compete with the frame.
  const still = $derived({ ...frame, step: sheet.page.working.first });
</script>

<figure class:faulty>
  <figcaption>{title} <strong>{plainText(answerText(answer, style, 21))}</strong></figcaption>
  <div class="scroller">
    <svg
      viewBox="0 0 {units(width)} {units(height)}"
      style:--width={width}
      style:--height={height}
      aria-hidden="true"
    >
      <rect
        x={units(box.x)}
        y={units(box.y)}
        width={units(box.width)}
        height={units(box.height)}
        rx="16"
      />
      <FrameView {sheet} frame={still} />
    </svg>
  </div>
  <pre class="visually-hidden">{frameAsText(sheet, frame)}</pre>
</figure>

<style>
  figure {
    --mark: var(--result);
    position: relative;
    margin: 0;
    padding: 0.4rem;
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }

  .faulty {
    --mark: var(--danger);
  }

  figcaption {
    color: var(--mark);
    text-align: center;
    overflow-wrap: anywhere;
  }

  strong {
    margin-left: 0.4em;
  }

  .scroller {
    container-type: inline-size;
    overflow-x: auto;
  }

  svg {
    --digit: clamp(0.8rem, min(100cqi / var(--width), 22rem / var(--height)), 2.6rem);
    display: block;
    width: calc(var(--width) * var(--digit));
    margin: auto;
  }

  rect {
    fill: var(--mark);
    fill-opacity: 0.12;
    stroke: var(--mark);
    stroke-width: 6;
  }
</style>
