<script lang="ts">
  import type { DivisionOptions } from '../../engine/answer.ts';
  import type { Problem } from '../../engine/problem/problem.ts';

  interface Props {
    problem: Problem;
    options: DivisionOptions;
    /** Why there are no steps, already in words. */
    reason: string;
    /** Opens another problem on the stage. */
    onopen: (text: string) => void;
    /** Present when the steps are within the limit, and can be asked for. */
    onsteps?: () => void;
  }

  const { reason }: Props = $props();
</script>

<p>{reason}</p>
