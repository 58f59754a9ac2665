<!-- Share, Export and Present, which stand in the header. -->
<script lang="ts">
  import { enterFullScreen } from '../present/screen.ts';
  import { pageActions } from '../shell/actions.svelte.ts';
  import { locale } from '../shell/locale.svelte.ts';
  import { router } from '../shell/router.svelte.ts';
  import Lazy from '../ui/Lazy.svelte';
  import type { Solver } from './solver.svelte.ts';

  const { solver }: { solver: Solver } = $props();

  /** A dialog closes when a link in it is followed. */
  let dialog: 'share' | 'export' | undefined = $derived(void router.visits);

  const words = $derived(locale.words.kit);
  const steps = $derived(solver.outcome.kind === 'steps' ? solver.outcome : undefined);
  const onclose = (): void => (dialog = undefined);

  function open(which: typeof dialog): void {
    steps?.player.pause();
    dialog = which;
  }

  function present(): void {
    enterFullScreen();
    solver.error = undefined;
    router.update({ ...solver.link, present: '1' });
  }

  /** A clicker's "start the show" button sends F5. A pupil at work gets the usual reload. */
  function onkeydown(event: KeyboardEvent): void {
    const plain = !(event.ctrlKey || event.metaKey || event.altKey || event.shiftKey);
    if (event.key !== 'F5' || !plain || dialog || router.route.query.turn === '1') return;
    if (solver.outcome.kind === 'answer') return;
    event.preventDefault();
    if (!solver.error) present();
  }

  $effect(() => {
    pageActions.buttons = buttons;
    return () => (pageActions.buttons = undefined);
  });
</script>

<svelte:window {onkeydown} />

{#snippet buttons()}
  <button class="button quiet" onclick={() => open('share')}>{words.share}</button>
  {#if steps}
    <button class="button quiet" onclick={() => open('export')}>{words.export}</button>
    <button class="button quiet" onclick={present}>{words.present}</button>
  {/if}
{/snippet}

{#if dialog === 'share'}
  {@const query = { ...router.route.query, ...solver.link, list: undefined, item: undefined }}
  <Lazy load={() => import('../share/ShareDialog.svelte')} props={{ query, onclose }} />
{:else if dialog === 'export' && steps}
  {@const { trace, step } = steps.player}
  <Lazy
    load={() => import('../export/ExportDialog.svelte')}
    props={{ trace, step, style: steps.style, onclose }}
  />
{/if}
