<script lang="ts">
  import {
    SKILL_IDS,
    SKILLS_OF,
    type SkillGroup,
    type SkillId,
  } from '../../lessons/practice/skills.ts';
  import { locale } from '../shell/locale.svelte.ts';
  import Tick from './Tick.svelte';

  const {
    chosen,
    onchange,
  }: { chosen: readonly SkillId[]; onchange: (skills: SkillId[]) => void } = $props();

  const GROUPS = Object.keys(SKILLS_OF) as SkillGroup[];
  const words = $derived(locale.words.mistakes);

  function set(skill: SkillId, wanted: boolean): void {
    onchange(SKILL_IDS.filter((each) => (each === skill ? wanted : chosen.includes(each))));
  }
</script>

{#each GROUPS as group (group)}
  <fieldset>
    <legend>{words.skillGroups[group]}</legend>
    {#each SKILLS_OF[group] as skill (skill)}
      <Tick
        label={words.skills[skill]}
        checked={chosen.includes(skill)}
        onchange={(wanted) => set(skill, wanted)}
      />
    {/each}
  </fieldset>
{/each}

<style>
  fieldset {
    margin: 0;
    padding: 0;
    border: 0;
  }

  legend {
    padding: 0;
    font-weight: 650;
  }
</style>
