<!-- A finished working, with a frame around the cell where it parts from another. -->
<script lang="ts">
  import { answerText } from '../../language/numbers.ts';
  import { plainText } from '../../language/spans.ts';
  import type { Picture } from '../../lessons/mistakes/faulty-working.ts';
  import { blankBox } from '../../lessons/turn/blanks.ts';
  import type { Box } from '../../paper/grid.ts';
  import type { Mark } from '../../paper/marks.ts';
  import type { Style } from '../../paper/styles.ts';
  import { frameAsText } from '../../paper/text.ts';
  import FrameView from '../paper/FrameView.svelte';
  import { units } from '../paper/units.ts';

  interface Props {
    picture: Picture;
    /** The other working. Both are drawn to one scale. */
    beside: Picture;
    title: string;
    style: Style;
    faulty?: boolean;
  }

  const { picture, beside, title, style, faulty = false }: Props = $props();

  const { sheet, frame, answer, parting } = $derived(picture);
  const isLabel = (mark: Mark): boolean => mark.kind === 'note' && mark.size === 'label';

  /** The rows' labels are left out, and their margin with them, so that the digits can be larger. */
  function extentOf({ sheet: { grid }, frame: { marks } }: Picture): Box {
    const x = marks.some(isLabel) ? grid.leftOf(grid.whole.left) - 0.25 : 0;
    return { x, y: 0, width: grid.width - x, height: grid.height };
  }

  const { x, width, height } = $derived(extentOf(picture));
  const other = $derived(extentOf(beside));
  const box = $derived(blankBox(sheet.grid, { cell: parting, span: 1, role: 'result' }));
  // Drawn as of the set-up, no step's highlights compete with the frame.
  const still = $derived({
    ...frame,
    marks: frame.marks.filter((mark) => !isLabel(mark)),
    step: sheet.page.working.first,
  });
</script>

<figure class:faulty>
  <figcaption>{title} <strong>{plainText(answerText(answer, style, 21))}</strong></figcaption>
  <div class="scroller">
    <svg
      viewBox="{units(x)} 0 {units(width)} {units(height)}"
      style:--width={width}
      style:--widest={Math.max(width, other.width)}
      style:--tallest={Math.max(height, other.height)}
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
    --digit: clamp(0.8rem, min(100cqi / var(--widest), 22rem / var(--tallest)), 2.6rem);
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
