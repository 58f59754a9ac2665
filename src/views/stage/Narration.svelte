<!-- The step's equation and sentence. Its height is fixed, so that the paper above never moves. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Narration } from '../../language/narration/narrate.ts';
  import { plainText } from '../../language/spans.ts';
  import { terminalWidth } from '../../paper/measure.ts';
  import Tinted from '../ui/Tinted.svelte';

  const { narration, aside }: { narration: Narration; aside?: Snippet } = $props();

  const lengthOf = (text: string): number => terminalWidth(plainText(text));
</script>

<div class="frame">
  <div class="narration">
    <div class="words" role="status">
      <p class="equation" style:--length={lengthOf(narration.equation)}>
        <span><Tinted text={narration.equation} /></span>
      </p>
      <p class="sentence" style:--length={lengthOf(narration.sentence)}>
        <Tinted text={narration.sentence} />
      </p>
    </div>
    {@render aside?.()}
  </div>
</div>

<style>
  .frame {
    container-type: inline-size;
    flex: none;
    margin: 0 1rem;
    border-top: 1px solid var(--line);
  }

  .narration {
    --lines: 2;
    --size: var(--narration-size, 1.2rem);
    --first-row: calc(var(--size) * 2.05);
    display: grid;
    grid-template: var(--first-row) calc(var(--lines) * var(--size) * 1.3) / minmax(0, 1fr) auto;
    column-gap: 0.5rem;
    padding: 0.35rem 0 0.5rem;
  }

  .words {
    display: grid;
    grid-area: 1 / 1 / 3 / 3;
    grid-template: subgrid / subgrid;
  }

  p {
    margin: 0;
  }

  /* Long text is set smaller, by as much as it takes to fit the lines that it has. */
  .equation {
    container-type: inline-size;
    align-self: center;
  }

  .equation > span {
    display: block;
    font-size: clamp(0.8rem, 165cqi / var(--length), var(--size) * 1.45);
    font-weight: 700;
    line-height: 1.1;
    white-space: pre-wrap;
  }

  .sentence {
    grid-column: 1 / 3;
    font-size: clamp(0.8rem, var(--lines) * 172cqi / var(--length), var(--size));
    line-height: 1.3;
  }

  @container (max-width: 34rem) {
    .narration {
      --lines: 4;
      --size: 1.05rem;
    }
  }
</style>
