<!-- Takes the stage's place while the learner does the steps. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { HELP_LEVELS, type Help } from '../../lessons/turn/help.ts';
  import type { Style } from '../../paper/styles.ts';
  import { locale } from '../shell/locale.svelte.ts';
  import type { Player } from '../stage/player.svelte.ts';
  import Panel from '../ui/Panel.svelte';
  import Select from '../ui/Select.svelte';
  import Turn from './Turn.svelte';

  const {
    player,
    style,
    tools: moreTools,
  }: { player: Player; style: Style; tools?: Snippet } = $props();

  let help: Help = $state('blank');

  const words = $derived(locale.words.turn);

  $effect(() => player.pause());
</script>

<div class="turn-stage">
  <Panel title={locale.words.stage.paper}>
    {#snippet tools()}
      <Select
        quiet
        label={words.help}
        value={help}
        options={HELP_LEVELS}
        nameOf={(level) => words.helpLevels[level]}
        onchange={(level) => (help = level)}
      />
      {@render moreTools?.()}
    {/snippet}
    <Turn trace={player.trace} {style} step={player.step} {help} onstep={player.seek} />
  </Panel>
</div>

<style>
  .turn-stage {
    display: grid;
    flex: 1 0 auto;
    grid-template-columns: minmax(0, 1fr);
  }
</style>
