<!-- Every digit of an answer, in tens. Each row begins with the number of its first digit. -->
<script lang="ts">
  import { locale } from '../shell/locale.svelte.ts';
  import { digitRows, type Part } from './parts.ts';
  import Rows from './Rows.svelte';

  const { parts }: { parts: readonly Part[] } = $props();

  const GROUP = 10;
  const MOST_GROUPS = 10;

  let width = $state(0);
  let groupWidth = $state(0);

  const words = $derived(locale.words.answer);
  const numbers = $derived(new Intl.NumberFormat(locale.lang));
  const longest = $derived(Math.max(...parts.map(({ digits }) => digits.length)));
  /** In the digits' own width: the row's number is set smaller, and a sign may follow it. */
  const gutter = $derived(numbers.format(longest).length * 0.75 + 2);
  const fitting = $derived(Math.floor((width - 16) / (groupWidth || 1) - gutter / (GROUP + 1)));
  const perRow = $derived(GROUP * Math.max(1, Math.min(MOST_GROUPS, fitting)));
  const rows = $derived(digitRows(parts, perRow));
</script>

<div class="digits" bind:clientWidth={width} style:--gutter="{gutter}ch">
  <span class="probe" bind:clientWidth={groupWidth} style:width="{GROUP + 1}ch"></span>
  <Rows label={words.allDigits} count={rows.count} rowRem={1.6}>
    {#snippet row(index)}
      {@const { part, start } = rows.at(index)}
      {#if start === undefined}
        <div class="heading">{part.name && words.parts[part.name]}</div>
      {:else}
        <div class="row">
          <span class="gutter">
            <small aria-hidden="true">{numbers.format(start + 1)}</small>
            <b>{start === 0 && part.negative ? '−' : ''}</b>
          </span>
          <span class="groups">
            {#each part.digits
              .slice(start, start + perRow)
              .match(/.{1,10}/g) ?? [] as group, at (at)}
              <span>{group}</span>
            {/each}{#if part.name === 'whole' && start + perRow >= part.digits.length}{locale.style
                .decimalMark}{/if}
          </span>
        </div>
      {/if}
    {/snippet}
  </Rows>
</div>

<style>
  .digits {
    position: relative;
    display: flex;
    flex: 1;
    padding: 0.25rem 0;
    border-radius: var(--radius);
    background: var(--page);
    font-family: var(--mono);
  }

  .probe {
    position: absolute;
    height: 1px;
  }

  .row,
  .gutter {
    display: flex;
    align-items: baseline;
    align-self: center;
    white-space: nowrap;
  }

  .gutter {
    flex: none;
    justify-content: end;
    width: var(--gutter);
    margin-left: 0.5ch;
  }

  small {
    color: var(--muted);
    font-size: 0.75em;
    user-select: none;
  }

  b {
    width: 1.5ch;
    text-align: right;
  }

  .groups span:not(:last-child) {
    margin-right: 1ch;
  }

  .heading {
    align-self: center;
    padding-left: 0.6rem;
    color: var(--muted);
    font: 600 0.875rem var(--sans);
  }

  @media (max-width: 30rem) {
    .digits {
      font-size: 0.875rem;
    }
  }
</style>
