<script lang="ts">
  import { STYLE_IDS } from '../../paper/styles.ts';
  import Select from '../ui/Select.svelte';
  import { locale } from './locale.svelte.ts';

  const words = $derived(locale.words.stage);
</script>

<Select
  quiet
  label={words.style}
  value={locale.style.id}
  options={STYLE_IDS}
  nameOf={(id) => words.styles[id]}
  onchange={(id) => locale.chooseStyle(id)}
/>
