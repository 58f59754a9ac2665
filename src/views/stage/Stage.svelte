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
  import { handFocusTo, takesFocus } from '../ui/focus.ts';
  import Panel from '../ui/Panel.svelte';
  import { handleKey } from './keys.ts';
  import Narration from './Narration.svelte';
  import type { Player } from './player.svelte.ts';
  import PlayerBar from './PlayerBar.svelte';
  import SidePanels, { type OpenPanels } from './SidePanels.svelte';

  interface Props {
    player: Player;
    style: Style;
    /** More controls for the Paper panel's heading. */
    tools?: Snippet;
    /** For a frame in another page: it can be short, and starts with the paper alone. */
    compact?: boolean;
  }

  const { player, style, tools: moreTools, compact = false }: Props = $props();

  let openHere: OpenPanels = $state({ memoryOpen: false, codeOpen: false });

  const words = $derived(locale.words.stage);
  const trace = $derived(player.trace);
  const step = $derived(player.step);
  const usual = $derived(!isSchoolMethod(trace.method));
  const open = $derived(
    compact
      ? openHere
      : { memoryOpen: settings.memoryOpen ?? usual, codeOpen: settings.codeOpen ?? usual },
  );
  const split = $derived(open.memoryOpen || open.codeOpen);

  function fold(change: Partial<OpenPanels>): void {
    if (compact) openHere = { ...openHere, ...change };
    else choose(change);
  }

  $effect(() => player.pause);
</script>

<svelte:window onkeydown={(event) => handleKey(event, player)} />

{#snippet unfold(title: string, change: Partial<OpenPanels>)}
  <button
    class="button quiet"
    aria-expanded="false"
    onclick={() => {
      handFocusTo(title);
      fold(change);
    }}
    {@attach takesFocus(title)}
  >
    {title}<span aria-hidden="true">+</span>
  </button>
{/snippet}

<div class="stage" class:split class:compact style:--motion="{player.motionMs}ms">
  <Panel title={words.paper}>
    {#snippet tools()}
      {@render moreTools?.()}
      {#if !open.memoryOpen}{@render unfold(words.memory, { memoryOpen: true })}{/if}
      {#if !open.codeOpen}{@render unfold(words.code, { codeOpen: true })}{/if}
    {/snippet}
    <PaperView {trace} {step} {style} moving={player.moving} onseek={player.seek} />
    <Narration narration={narrate(trace, step, style, locale.words)}>
      {#snippet aside()}<AnswerBadge {trace} {style} shown={player.atEnd} />{/snippet}
    </Narration>
  </Panel>
  <div class="player"><PlayerBar {player} /></div>
  {#if split}<SidePanels {trace} {step} onseek={player.seek} {open} onfold={fold} />{/if}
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

  @media (max-width: 56rem) {
    .stage {
      /* On a low or zoomed screen the paper and its sentence still fit in view together. */
      --least: clamp(18rem, 100dvh - 1rem, 26rem);
      flex: 1 0 auto;
      grid-template-rows: minmax(var(--least), 1fr) auto;
    }

    .split {
      grid-template: minmax(var(--least), 58dvh) auto auto / minmax(0, 1fr);
    }
  }

  .compact:not(.split) {
    grid-template-rows: minmax(16rem, 1fr) auto;
    gap: 0.4rem;
  }
</style>
