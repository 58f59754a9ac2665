<!-- Every skill, with how it has gone. -->
<script lang="ts">
  import { SKILLS_OF, type SkillGroup } from '../../lessons/practice/skills.ts';
  import { tallyOf } from '../../lessons/progress/progress.ts';
  import { saved } from '../progress/progress.svelte.ts';
  import { locale } from '../shell/locale.svelte.ts';

  const GROUPS = Object.keys(SKILLS_OF) as SkillGroup[];

  const { mistakes, practice: words } = $derived(locale.words);
</script>

<p>{words.talliesMean}</p>
<div class="groups">
  {#each GROUPS as group (group)}
    <table>
      <caption>{mistakes.skillGroups[group]}</caption>
      <tbody>
        {#each SKILLS_OF[group] as skill (skill)}
          {@const { right, tried } = tallyOf(saved.progress, skill)}
          <tr>
            <th scope="row">{mistakes.skills[skill]}</th>
            <td class:begun={tried > 0}>{tried > 0 ? `${right} / ${tried}` : '–'}</td>
          </tr>
        {/each}
      </tbody>
    </table>
  {/each}
</div>

<style>
  p {
    margin: 0 0 0.5rem;
    color: var(--muted);
  }

  .groups {
    margin-bottom: 1rem;
    columns: 18rem;
    gap: 2rem;
  }

  table {
    width: 100%;
    margin-bottom: 0.75rem;
    border-collapse: collapse;
    font-size: 0.95rem;
    break-inside: avoid;
  }

  caption {
    font-weight: 650;
    text-align: left;
  }

  tr {
    border-top: 1px solid var(--line);
  }

  th {
    padding: 0.15rem 0;
    font-weight: 400;
    text-align: left;
  }

  td {
    color: var(--muted);
    text-align: right;
    white-space: nowrap;
  }

  .begun {
    color: var(--result);
    font-weight: 650;
  }
</style>
