<script lang="ts">
  import { HELP_LEVELS, type Help } from '../../lessons/turn/help.ts';
  import { locale } from '../shell/locale.svelte.ts';
  import Select from '../ui/Select.svelte';

  const { help, onchange }: { help: Help; onchange: (help: Help) => void } = $props();

  const words = $derived(locale.words.turn);
</script>

<Select
  quiet
  label={words.help}
  value={help}
  options={HELP_LEVELS}
  nameOf={(level) => words.helpLevels[level]}
  {onchange}
/>
