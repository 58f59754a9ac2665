<script lang="ts">
  import { PROGRAMMING_LANGUAGES } from '../../engine/listings/languages.ts';
  import { listingOf } from '../../engine/listings/listing.ts';
  import { positionAt } from '../../engine/listings/position.ts';
  import type { Trace } from '../../engine/trace/trace.ts';
  import { locale } from '../shell/locale.svelte.ts';
  import { choose, settings } from '../shell/settings.svelte.ts';
  import { CODE_LANGUAGES } from '../shell/stored-settings.ts';
  import Panel from '../ui/Panel.svelte';
  import Select from '../ui/Select.svelte';
  import CodeListing from './CodeListing.svelte';
  import ProgramButtons from './ProgramButtons.svelte';
  import { runToLine } from './run-to-line.ts';
  import { valuesAt } from './values.ts';

  interface Props {
    trace: Trace;
    step: number;
    onseek: (step: number) => void;
    onfold?: () => void;
  }

  const { trace, step, onseek, onfold }: Props = $props();

  const words = $derived(locale.words.code);
  const language = $derived(settings.codeLanguage ?? 'python');
  const choice = $derived({
    method: trace.method,
    base: trace.base,
    habits: trace.habits,
    language,
  });
  const listing = $derived(listingOf(choice));
  const position = $derived(positionAt(trace, step));
  const piece = $derived(listing.get(position.piece));
  // Ten goes without saying.
  const constant = $derived(trace.base === 10 ? undefined : listing.get('base'));

  let notice = $state<keyof typeof words.notices>();
  let stopSearch: (() => void) | undefined;

  // A search and a notice belong to the step and the program that they began with.
  $effect(() => {
    void [step, choice];
    return () => {
      stopSearch?.();
      notice = undefined;
    };
  });

  function run(anchor: string): void {
    stopSearch?.();
    const line = { piece: position.piece, anchor };
    stopSearch = runToLine(trace, step, line, {
      onslow: () => (notice = 'running'),
      ondone(found) {
        notice = found === undefined ? 'neverAgain' : undefined;
        if (found !== undefined) onseek(found);
      },
    });
  }
</script>

<Panel title={locale.words.stage.code} {onfold}>
  {#snippet tools()}
    <ProgramButtons {choice} oncopied={(done) => (notice = done ? 'copied' : 'copyRefused')} />
    <Select
      quiet
      label={words.language}
      value={language}
      options={CODE_LANGUAGES}
      nameOf={(id) => PROGRAMMING_LANGUAGES[id].name}
      onchange={(codeLanguage) => choose({ codeLanguage })}
    />
  {/snippet}
  {#if piece}
    <CodeListing
      {piece}
      {constant}
      {language}
      anchor={position.anchor}
      values={valuesAt(trace, step)}
      onrun={run}
    />
  {/if}
  <div aria-live="polite">
    {#if notice}<p class:failed={notice === 'copyRefused'}>{words.notices[notice]}</p>{/if}
  </div>
  {#if position.aside && !notice}<p>{words.asides[position.aside]}</p>{/if}
</Panel>

<style>
  p {
    margin: 0;
    padding: 0.3rem 1rem 0.5rem;
    color: var(--muted);
    font-size: 0.8125rem;
  }

  .failed {
    color: var(--danger);
  }
</style>
