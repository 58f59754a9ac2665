<script lang="ts" generics="Value extends string | number">
  interface Props {
    label: string;
    value: Value;
    options: readonly Value[];
    nameOf: (option: Value) => string;
    onchange: (value: Value) => void;
    quiet?: boolean;
    /** What the closed control reads, if not the chosen name. */
    shown?: string;
  }

  const { label, value, options, nameOf, onchange, quiet = false, shown }: Props = $props();

  function pick({ currentTarget }: { currentTarget: HTMLSelectElement }): void {
    onchange(options[currentTarget.selectedIndex]);
    // The owner may keep its value, as a menu of actions does.
    currentTarget.value = String(value);
  }
</script>

<!-- The native control lies unseen over its own label, so that the width fits the chosen name. -->
<span class="button select" class:quiet>
  <span aria-hidden="true">{shown ?? nameOf(value)}</span>
  <svg viewBox="0 0 10 6" aria-hidden="true"><path d="M0 0h10L5 6z" /></svg>
  <select aria-label={label} value={String(value)} onchange={pick}>
    {#each options as option (option)}
      <option value={String(option)}>{nameOf(option)}</option>
    {/each}
  </select>
</span>

<style>
  .select {
    position: relative;
  }

  .select:has(:focus-visible) {
    outline: 3px solid var(--first);
    outline-offset: 2px;
  }

  svg {
    width: 0.5em;
    fill: currentColor;
  }

  select {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    /* Safari keeps a native control at its own height, which would leave part of the label dead. */
    appearance: none;
    background: var(--panel);
    color: var(--ink);
    opacity: 0;
    cursor: pointer;
  }
</style>
