<!-- Turns a teacher's problems, one a line, into a single link to present. -->
<script lang="ts" module>
  /** Outlives the dialog, so that closing it loses nothing. */
  let typed = $state('');
  let asking = $state(false);
</script>

<script lang="ts">
  import { ProblemError } from '../../engine/problem/error.ts';
  import { parseProblem } from '../../engine/problem/parse.ts';
  import { listQuery } from '../present/problem-list.ts';
  import type { Query } from '../shell/hash.ts';
  import { locale } from '../shell/locale.svelte.ts';
  import { problemInLink } from '../solve/link.ts';
  import CopyField from './CopyField.svelte';

  const { addressOf }: { addressOf: (query: Query) => string } = $props();

  const SAMPLE = '478 + 356\n5003 − 1847';

  const words = $derived(locale.words);
  const list = $derived.by(() => {
    const problems: string[] = [];
    for (const [index, line] of typed.split('\n').entries()) {
      try {
        if (line.trim())
          problems.push(problemInLink(parseProblem(line, locale.style).problem, locale.style));
      } catch (error) {
        if (!(error instanceof ProblemError)) throw error;
        return {
          error: words.errors.describe({ reason: 'in-line', line: index + 1, cause: error.fault }),
        };
      }
    }
    return { problems };
  });
</script>

<label>
  {words.kit.listLabel}
  <textarea rows="3" bind:value={typed} placeholder={SAMPLE} spellcheck="false"></textarea>
</label>
{#if list.error}
  <p role="alert">{list.error}</p>
{:else if list.problems?.length}
  {@const address = addressOf({
    ...listQuery(list.problems),
    style: locale.style.id,
    ask: asking ? '1' : undefined,
  })}
  <label class="asking">
    <input type="checkbox" bind:checked={asking} />{words.kit.askTheClass}
  </label>
  <CopyField label={words.kit.listLink} text={address} />
  <a href={address}>{words.kit.presentList(list.problems.length)}</a>
{/if}

<style>
  label {
    display: grid;
    gap: 0.25rem;
    font-weight: 600;
  }

  .asking {
    display: flex;
    align-items: center;
    font-weight: 400;
  }

  textarea {
    padding: 0.4rem 0.6rem;
    border: 1px solid var(--edge);
    border-radius: var(--radius);
    background: none;
    font-weight: 400;
    resize: vertical;
  }

  p {
    margin: 0;
    color: var(--danger);
  }
</style>
