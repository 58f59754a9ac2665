<!-- The true n! over what each built-in type holds. The cue is n; `13 free` lets the reader move it. -->
<script lang="ts">
  import type { FigureProps } from '../../figure.ts';
  import { factorialInTypes } from './built-in.ts';

  const { cue = '1', label }: FigureProps = $props();

  const LARGEST_N = 25;

  let n = $derived(Number.parseInt(cue));
  const { exact, types } = $derived(factorialInTypes(n));
</script>

<div class="frame">
  <div class="sheet">
    <dl>
      <div class="row true">
        <dt><b>{n}!</b> {label('true')}</dt>
        <dd class="digits">{exact}</dd>
      </div>
      {#each types as { cell, agreeing, parted, error } (cell)}
        <div class="row">
          <dt><b>{cell}</b> {label(cell)}</dt>
          <dd class="verdict" class:wrong={parted}>
            {#if parted}✗ {label(error < 0n ? 'less' : 'more')}{:else}✓ {label('exact')}{/if}
          </dd>
          <dd class="digits">
            {agreeing}{#if parted}<mark>{parted.replace('-', '−')}</mark>{/if}
          </dd>
        </div>
      {/each}
    </dl>
    {#if cue.endsWith('free')}
      <label>
        <b>n</b>
        <input type="range" min="1" max={LARGEST_N} bind:value={n} />
      </label>
    {/if}
  </div>
</div>

<style>
  .frame {
    container-type: size;
    flex: 1;
  }

  .sheet {
    display: flex;
    flex-direction: column;
    height: 100%;
    padding-inline: 2cqw;
    font-size: clamp(0.8125rem, min(2.4cqw, 3.6cqh), 1.5rem);
  }

  dl {
    display: grid;
    flex: 1;
    margin: 0;
  }

  .row {
    display: grid;
    grid-template-columns: 1fr auto;
    align-content: center;
    column-gap: 0.5em;
  }

  .row + .row {
    border-top: 1px solid var(--line);
  }

  dt {
    color: var(--muted);
  }

  b {
    color: var(--ink);
  }

  dd {
    margin: 0;
  }

  /* One size for every n, so that a place keeps its column. 25! has 26 digits. */
  .digits {
    grid-column: 1 / -1;
    font-family: var(--mono);
    font-size: min(5.9cqw, 9.5cqh);
    line-height: 1.3;
    text-align: end;
    white-space: nowrap;
  }

  .true .digits,
  .verdict {
    color: var(--result);
    font-weight: 650;
  }

  .wrong,
  mark {
    color: var(--danger);
  }

  mark {
    background: none;
    text-decoration: underline dashed 0.05em;
    text-underline-offset: 0.18em;
  }

  label {
    display: flex;
    align-items: center;
    gap: 0.75rem;
  }

  input {
    flex: 1;
    min-height: var(--control);
    accent-color: var(--first);
  }
</style>
