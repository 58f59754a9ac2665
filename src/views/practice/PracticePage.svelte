<script lang="ts">
  import { untrack } from 'svelte';
  import { DEFAULT_PLACES } from '../../engine/problem/limits.ts';
  import { traceProblem } from '../../engine/trace/trace.ts';
  import { problemText } from '../../language/numbers.ts';
  import { plainText } from '../../language/spans.ts';
  import { SKILL_IDS, sizesOf } from '../../lessons/practice/skills.ts';
  import { tallyOf } from '../../lessons/progress/progress.ts';
  import { saved } from '../progress/progress.svelte.ts';
  import ProgressControls from '../progress/ProgressControls.svelte';
  import ProgressNotice from '../progress/ProgressNotice.svelte';
  import { locale } from '../shell/locale.svelte.ts';
  import { router } from '../shell/router.svelte.ts';
  import DialogButton from '../turn/DialogButton.svelte';
  import HelpSelect from '../turn/HelpSelect.svelte';
  import Turn from '../turn/Turn.svelte';
  import Panel from '../ui/Panel.svelte';
  import StyleSelect from '../shell/StyleSelect.svelte';
  import Select from '../ui/Select.svelte';
  import { Practice } from './practice.svelte.ts';
  import SkillTallies from './SkillTallies.svelte';

  const practice = $derived.by(() => {
    void router.visits;
    return untrack(() => new Practice());
  });

  const { stage, mistakes, practice: words } = $derived(locale.words);
  const { skill, size, problem, decimal } = $derived(practice.problem);
  const habits = $derived(locale.style.habits);
  const trace = $derived(traceProblem(problem, { habits, decimal, places: DEFAULT_PLACES }));
  const tally = $derived(tallyOf(saved.progress, skill));
  const sizes = $derived.by(() => {
    const { least, most } = sizesOf(skill);
    return Array.from({ length: most - least + 1 }, (_, index) => least + index);
  });

  $effect(() => untrack(practice.publish));
</script>

<h1 class="visually-hidden">{stage.pages.practice}</h1>
<div class="toolbar">
  <Select
    label={words.skill}
    value={practice.chosenSkill ?? 'mix'}
    options={['mix', ...SKILL_IDS] as const}
    nameOf={(id) => (id === 'mix' ? words.mix : mistakes.skills[id])}
    onchange={(id) => practice.chooseSkill(id === 'mix' ? undefined : id)}
  />
  <Select
    label={words.size}
    value={size}
    options={sizes}
    nameOf={words.digits}
    onchange={practice.chooseSize}
  />
  <button class="button" onclick={practice.next}>{words.another}</button>
  <DialogButton title={words.progress}>
    <SkillTallies />
    <ProgressControls />
  </DialogButton>
  <p class="tally">
    {#if !practice.chosenSkill}<strong>{mistakes.skills[skill]}</strong>{/if}
    {#if practice.link.mistake}<span>{words.afterSlip}</span>{/if}
    <span class:unbegun={tally.tried === 0}>{words.tally(tally.right, tally.tried)}</span>
  </p>
</div>
<ProgressNotice />
{#if practice.dropped.length > 0}<p role="alert">
    {stage.dropped(practice.dropped.join(', '))}
  </p>{/if}

<div class="work">
  <Panel title={plainText(problemText(problem, locale.style))}>
    {#snippet tools()}
      <HelpSelect help={practice.help} onchange={practice.chooseHelp} />
      <StyleSelect />
    {/snippet}
    <Turn
      {trace}
      style={locale.style}
      help={practice.help}
      onslip={practice.slip}
      ondone={practice.finish}
    >
      {#snippet ending()}
        <button class="button primary" data-work onclick={practice.next}>{words.next}</button>
      {/snippet}
    </Turn>
  </Panel>
</div>

<style>
  .toolbar,
  .tally {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.5rem;
  }

  p {
    margin: 0;
    overflow-wrap: anywhere;
  }

  .tally {
    flex: 1 1 22rem;
    justify-content: end;
    gap: 0 0.75rem;
    color: var(--muted);
    font-size: 0.9rem;
  }

  /* It keeps its room, so that the paper does not move when the first problem is done. */
  .unbegun {
    visibility: hidden;
  }

  strong {
    color: var(--ink);
    font-weight: 600;
  }

  .work {
    display: grid;
    flex: 1 0 auto;
    grid-template-columns: minmax(0, 1fr);
  }

  @media (max-width: 56rem) {
    .tally {
      flex-basis: 13rem;
      justify-content: start;
    }
  }
</style>
