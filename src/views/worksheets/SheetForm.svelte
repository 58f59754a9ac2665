<script lang="ts">
  import { KINDS, SOURCES, type Request } from '../../lessons/worksheets/request.ts';
  import type { BadLine } from '../../lessons/worksheets/worksheet.ts';
  import { STYLE_IDS } from '../../paper/styles.ts';
  import { locale } from '../shell/locale.svelte.ts';
  import Select from '../ui/Select.svelte';
  import { COUNTS, SIZES } from './link.ts';
  import OwnProblems from './OwnProblems.svelte';
  import SkillList from './SkillList.svelte';
  import Tick from './Tick.svelte';

  interface Props {
    request: Request;
    badLines: readonly BadLine[];
    onchange: (part: Partial<Request>) => void;
  }

  const { request, badLines, onchange }: Props = $props();

  const words = $derived(locale.words.printing.sheets);
  const stage = $derived(locale.words.stage);
</script>

<div class="choices">
  <span aria-hidden="true">{words.kind}</span>
  <Select
    label={words.kind}
    value={request.kind}
    options={KINDS}
    nameOf={(kind) => words.kinds[kind]}
    onchange={(kind) => onchange({ kind })}
  />
  <span aria-hidden="true">{stage.style}</span>
  <Select
    label={stage.style}
    value={locale.style.id}
    options={STYLE_IDS}
    nameOf={(id) => stage.styles[id]}
    onchange={(id) => locale.chooseStyle(id)}
  />
  <span aria-hidden="true">{words.from}</span>
  <Select
    label={words.from}
    value={request.from}
    options={SOURCES}
    nameOf={(from) => words.sources[from]}
    onchange={(from) => onchange({ from })}
  />
  {#if request.from === 'skills'}
    <span aria-hidden="true">{words.size}</span>
    <Select
      label={words.size}
      value={request.size}
      options={SIZES}
      nameOf={words.digits}
      onchange={(size) => onchange({ size })}
    />
    <span aria-hidden="true">{words.count}</span>
    <Select
      label={words.count}
      value={request.count}
      options={COUNTS}
      nameOf={String}
      onchange={(count) => onchange({ count })}
    />
  {/if}
</div>
<Tick label={words.withKey} checked={request.key} onchange={(key) => onchange({ key })} />
{#if request.from === 'skills'}
  <SkillList chosen={request.skills} onchange={(skills) => onchange({ skills })} />
{:else}
  <OwnProblems text={request.problems} {badLines} onchange={(problems) => onchange({ problems })} />
  <Tick
    label={words.decimal}
    checked={request.decimal}
    onchange={(decimal) => onchange({ decimal })}
  />
{/if}

<style>
  .choices {
    display: grid;
    grid-template-columns: auto 1fr;
    align-items: center;
    gap: 0.35rem 0.75rem;
  }

  .choices :global(.select) {
    justify-content: space-between;
  }
</style>
