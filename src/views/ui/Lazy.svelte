<!-- Shows a component that is loaded on demand, or says that it could not be. -->
<script lang="ts" generics="Given extends object">
  import { untrack, type Component } from 'svelte';
  import { locale } from '../shell/locale.svelte.ts';

  type Load = () => Promise<{ default: Component<Given> }>;

  const { load, props }: { load: Load; props: Given } = $props();

  const loader = $derived(load);
  // One signal for each prop. Spreading `props` itself would wake all that reads any of them, on every change.
  const given = untrack(() => {
    const getters = Object.keys(props).map((name) => {
      const value = $derived(props[name as keyof Given]);
      return [name, { get: () => value, enumerable: true }];
    });
    return Object.defineProperties({}, Object.fromEntries(getters)) as Given;
  });
  let settled: { by: Load; Loaded?: Component<Given> } | undefined = $state.raw();

  // Not {#await}: it mounts its content afresh whenever it reruns, which loses focus and state.
  $effect(() => {
    const by = loader;
    let wanted = true;
    const settle = (Loaded?: Component<Given>): void => {
      if (wanted) settled = { by, Loaded };
    };
    by().then(
      (module) => settle(module.default),
      () => settle(),
    );
    return () => (wanted = false);
  });
</script>

{#if settled?.by === loader}
  {#if settled.Loaded}
    <settled.Loaded {...given} />
  {:else}
    <p role="alert">{locale.words.stage.loadFailed}</p>
  {/if}
{/if}
