<!-- Says so when progress is not being saved as usual. -->
<script lang="ts">
  import { locale } from '../shell/locale.svelte.ts';
  import { saved } from './progress.svelte.ts';
</script>

{#if saved.status !== 'saved'}
  <p role="alert">{locale.words.practice.storage[saved.status]}</p>
{/if}

<style>
  p {
    margin: 0;
    padding: 0.4rem 0.75rem;
    border-radius: var(--radius);
    background: var(--second-wash);
  }
</style>
