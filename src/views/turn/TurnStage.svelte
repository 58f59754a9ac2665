<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import Stage from '../stage/Stage.svelte';

  const props: ComponentProps<typeof Stage> = $props();
</script>

<Stage {...props} />
