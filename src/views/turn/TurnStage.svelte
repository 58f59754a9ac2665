<!-- Takes the stage's place while the learner does the steps. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Help } from '../../lessons/turn/help.ts';
  import type { Slip } from '../../lessons/turn/question.ts';
  import type { Style } from '../../paper/styles.ts';
  import { locale } from '../shell/locale.svelte.ts';
  import { progressStore } from '../progress/progress.svelte.ts';
  import type { Player } from '../stage/player.svelte.ts';
  import Panel from '../ui/Panel.svelte';
  import CheckAnswer from './CheckAnswer.svelte';
  import HelpSelect from './HelpSelect.svelte';
  import Turn from './Turn.svelte';

  const {
    player,
    style,
    tools: moreTools,
  }: { player: Player; style: Style; tools?: Snippet } = $props();

  let help: Help = $state('blank');

  /** Practice follows from the known mistakes, wherever they were made. */
  function remember(slips: readonly Slip[]): void {
    const mistakes = slips.flatMap(({ ids }) => ids);
    if (mistakes.length > 0) progressStore.recordResult({ right: false, mistakes });
  }

  $effect(() => player.pause());
</script>

<div class="turn-stage">
  <Panel title={locale.words.stage.paper}>
    {#snippet tools()}
      <CheckAnswer trace={player.trace} {style} />
      <HelpSelect {help} onchange={(level) => (help = level)} />
      {@render moreTools?.()}
    {/snippet}
    <Turn
      trace={player.trace}
      {style}
      step={player.step}
      {help}
      onstep={player.seek}
      ondone={remember}
    />
  </Panel>
</div>

<style>
  .turn-stage {
    display: grid;
    flex: 1 0 auto;
    grid-template-columns: minmax(0, 1fr);
  }

  /* The title would take a line of its own. The region keeps its name. */
  @media (max-width: 40rem) {
    .turn-stage > :global(section > header) {
      justify-content: end;
    }

    .turn-stage > :global(section > header > h2) {
      display: none;
    }
  }
</style>
