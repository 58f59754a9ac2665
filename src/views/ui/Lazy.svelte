<!-- Shows a component that is loaded on demand, or says that it could not be. -->
<script lang="ts" generics="Given extends object">
  import type { Component } from 'svelte';
  import { locale } from '../shell/locale.svelte.ts';

  const { load, props }: { load: () => Promise<{ default: Component<Given> }>; props: Given } =
    $props();
</script>

{#await load() then { default: Loaded }}
  <Loaded {...props} />
{:catch}
  <p role="alert">{locale.words.stage.loadFailed}</p>
{/await}
