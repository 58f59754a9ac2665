import { transfer } from 'comlink';
import type { Answer, DivisionOptions } from '../../engine/answer.ts';
import { thinned, type Progress } from '../../engine/fast/progress.ts';
import { solveFast } from '../../engine/fast/solve.ts';
import type { Problem } from '../../engine/problem/problem.ts';
import type { Checked, JudgeRequest, Judged, Source } from './judge-types.ts';
import { checkOutput, judgeFile } from './judging.ts';
import { timeProduct, type Multiplier } from './timing.ts';

export interface Solved {
  readonly answer: Answer;
  readonly ms: number;
}

/** What the worker can be asked to do. */
export interface Jobs {
  solve(problem: Problem, options: DivisionOptions): Solved;
  judge(request: JudgeRequest): Judged;
  compare(request: JudgeRequest, output: Source): Checked;
  measure(kind: Multiplier, digits: number): number;
}

export function jobsFor(progress: Progress): Jobs {
  return {
    solve(problem, options) {
      const start = performance.now();
      const answer = solveFast(problem, options, progress);
      return { answer, ms: performance.now() - start };
    },
    judge(request) {
      const judged = judgeFile(request, thinned(progress));
      if (judged.kind !== 'answered') return judged;
      return transfer(judged, [judged.problems.starts.buffer, judged.answers.starts.buffer]);
    },
    compare: (request, output) => checkOutput(request, output, thinned(progress)),
    measure: timeProduct,
  };
}
