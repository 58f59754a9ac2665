<script lang="ts">
  import { locale } from '../shell/locale.svelte.ts';
</script>

<h1>{locale.words.stage.pages.practice}</h1>
