<script lang="ts">
  import type { Trace } from '../../engine/trace/trace.ts';
  import { locale } from '../shell/locale.svelte.ts';
  import Panel from '../ui/Panel.svelte';

  interface Props {
    trace: Trace;
    step: number;
    onseek: (step: number) => void;
    onfold?: () => void;
  }

  const { onfold }: Props = $props();
</script>

<Panel title={locale.words.stage.memory} {onfold}><p></p></Panel>
