<script lang="ts">
  import type { Role } from '../../language/spans.ts';

  interface Props {
    /** Without text, the cell is an empty place. */
    text?: string;
    role?: Role;
    label?: string;
    broken?: boolean;
  }

  const { text, role, label, broken = false }: Props = $props();
</script>

<span
  class={['cell', role, { lit: role, broken, empty: text === undefined }]}
  role={label && text !== undefined ? 'img' : undefined}
  aria-label={text === undefined ? undefined : label}
>
  {text}
</span>

<style>
  .cell {
    display: grid;
    place-items: center;
    height: var(--cell-height, 2.25rem);
    border: 1px solid var(--line);
    border-radius: 0.35rem;
    background: var(--panel);
    font-size: var(--cell-font, 1.0625rem);
    font-variant-numeric: tabular-nums;
    font-weight: 500;
    line-height: 1.05;
    text-align: center;
    overflow-wrap: var(--cell-wrap, normal);
  }

  .empty {
    border: 1px dotted color-mix(in srgb, var(--edge) 70%, transparent);
  }

  .lit {
    border: 2px solid var(--role);
    background: var(--wash);
    color: var(--role);
    font-weight: 700;
  }

  .first,
  .carry {
    border-radius: 2rem;
  }

  .second {
    border-radius: 0.1rem;
  }

  .result {
    background: var(--role);
    color: var(--panel);
    forced-color-adjust: none;
  }

  .carry {
    border-style: dashed;
  }

  .broken {
    border: 3px double var(--danger);
    background: var(--panel);
    color: var(--danger);
  }

  .broken.lit {
    background: var(--danger);
    color: var(--panel);
  }
</style>
