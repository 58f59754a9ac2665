<script lang="ts" module>
  export interface OpenPanels {
    readonly memoryOpen: boolean;
    readonly codeOpen: boolean;
  }
</script>

<script lang="ts">
  import type { Trace } from '../../engine/trace/trace.ts';
  import Lazy from '../ui/Lazy.svelte';

  interface Props {
    trace: Trace;
    step: number;
    onseek: (step: number) => void;
    open: OpenPanels;
    onfold: (change: Partial<OpenPanels>) => void;
  }

  const { open, onfold, ...shared }: Props = $props();
</script>

<div class="side">
  {#if open.memoryOpen}
    <Lazy
      load={() => import('../memory/MemoryPanel.svelte')}
      props={{ ...shared, onfold: () => onfold({ memoryOpen: false }) }}
    />
  {/if}
  {#if open.codeOpen}
    <Lazy
      load={() => import('../code/CodePanel.svelte')}
      props={{ ...shared, onfold: () => onfold({ codeOpen: false }) }}
    />
  {/if}
</div>

<style>
  .side {
    display: flex;
    flex-direction: column;
    gap: var(--gap);
    contain: size;
  }

  .side > :global(:last-child) {
    flex: 1 1 0;
    min-height: 9rem;
  }

  @media (max-width: 56rem) {
    .side {
      contain: none;
    }

    .side > :global(:last-child) {
      flex: none;
      max-height: 24rem;
    }
  }
</style>
