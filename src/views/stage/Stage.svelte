<!-- Paper, memory, code and the player. It fills the height that a flex column gives it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { isSchoolMethod } from '../../engine/methods/ids.ts';
  import { narrate } from '../../language/narration/narrate.ts';
  import type { Style } from '../../paper/styles.ts';
  import AnswerBadge from '../answer/AnswerBadge.svelte';
  import PaperView from '../paper/PaperView.svelte';
  import { locale } from '../shell/locale.svelte.ts';
  import { choose, settings } from '../shell/settings.svelte.ts';
  import Lazy from '../ui/Lazy.svelte';
  import Panel from '../ui/Panel.svelte';
  import { handleKey } from './keys.ts';
  import Narration from './Narration.svelte';
  import type { Player } from './player.svelte.ts';
  import PlayerBar from './PlayerBar.svelte';

  interface Props {
    player: Player;
    style: Style;
    /** More controls for the Paper panel's heading. */
    tools?: Snippet;
  }

  const { player, style, tools: moreTools }: Props = $props();

  const loadMemory = (): Promise<typeof import('../memory/MemoryPanel.svelte')> =>
    import('../memory/MemoryPanel.svelte');
  const loadCode = (): Promise<typeof import('../code/CodePanel.svelte')> =>
    import('../code/CodePanel.svelte');

  const words = $derived(locale.words.stage);
  const trace = $derived(player.trace);
  const step = $derived(player.step);
  const memoryOpen = $derived(settings.memoryOpen ?? !isSchoolMethod(trace.method));
  const codeOpen = $derived(settings.codeOpen ?? !isSchoolMethod(trace.method));
  const shared = $derived({ trace, step, onseek: player.seek });

  $effect(() => player.pause);
</script>

<svelte:window onkeydown={(event) => handleKey(event, player)} />

{#snippet unfold(title: string, onclick: () => void)}
  <button class="button quiet" aria-expanded="false" {onclick}>
    {title}<span aria-hidden="true">+</span>
  </button>
{/snippet}

<div class="stage" class:split={memoryOpen || codeOpen} style:--motion="{player.motionMs}ms">
  <Panel title={words.paper}>
    {#snippet tools()}
      {@render moreTools?.()}
      {#if !memoryOpen}{@render unfold(words.memory, () => choose({ memoryOpen: true }))}{/if}
      {#if !codeOpen}{@render unfold(words.code, () => choose({ codeOpen: true }))}{/if}
    {/snippet}
    <PaperView {trace} {step} {style} moving={player.moving} onseek={player.seek} />
    <Narration narration={narrate(trace, step, style, locale.words)}>
      {#snippet aside()}<AnswerBadge {trace} {style} shown={player.atEnd} />{/snippet}
    </Narration>
  </Panel>
  <div class="player"><PlayerBar {player} {style} /></div>
  {#if memoryOpen || codeOpen}
    <div class="side">
      {#if memoryOpen}<Lazy
          load={loadMemory}
          props={{ ...shared, onfold: () => choose({ memoryOpen: false }) }}
        />{/if}
      {#if codeOpen}<Lazy
          load={loadCode}
          props={{ ...shared, onfold: () => choose({ codeOpen: false }) }}
        />{/if}
    </div>
  {/if}
</div>

<style>
  .stage {
    display: grid;
    flex: 1 1 0;
    grid-template: minmax(20rem, 1fr) auto / minmax(0, 1fr);
    gap: var(--gap);
  }

  .split {
    grid-template-columns: minmax(0, 7fr) minmax(0, 5fr);
  }

  .player {
    grid-area: 2 / 1 / 3 / -1;
  }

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
    .stage {
      flex: 1 0 auto;
      grid-template-rows: minmax(26rem, 1fr) auto;
    }

    .split {
      grid-template: minmax(26rem, 58dvh) auto auto / minmax(0, 1fr);
    }

    .side {
      contain: none;
    }

    .side > :global(:last-child) {
      flex: none;
      height: 20rem;
    }
  }
</style>
