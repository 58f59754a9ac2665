import type { Progress } from '../../engine/fast/progress.ts';
import { answerCases } from '../../engine/judge/answer.ts';
import { compareOutput } from '../../engine/judge/compare.ts';
import { decodeText } from '../../engine/judge/decode.ts';
import { caseProblem, readJudgeInput, type JudgeInput } from '../../engine/judge/read.ts';
import { ProblemError } from '../../engine/problem/error.ts';
import type { BadInput, Checked, Judged, JudgeRequest, Source } from './judge-types.ts';
import { packLines } from './lines.ts';

/** The page holds the whole output as one string. The command streams it, and has no limit. */
const LONGEST_OUTPUT = 100_000_000;

function textOf(source: Source): string {
  return typeof source === 'string' ? source : decodeText(source);
}

/** An error loses its fields on the way to the page, so a fault travels as a result. */
function withInput<Result>(
  { task, input }: JudgeRequest,
  use: (cases: JudgeInput) => Result,
): Result | BadInput {
  try {
    return use(readJudgeInput(task, textOf(input)));
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    return { kind: 'bad-input', fault: error.fault };
  }
}

function* answersOf(cases: JudgeInput, remainder: boolean, progress?: Progress): Generator<string> {
  let done = 0;
  for (const answer of answerCases(cases, { remainder })) {
    progress?.(++done / cases.length);
    yield answer;
  }
}

export function judgeFile(
  request: JudgeRequest,
  progress?: Progress,
  limit = LONGEST_OUTPUT,
): Judged {
  const start = performance.now();
  return withInput(request, (cases): Judged => {
    const lines: string[] = [];
    let length = 0;
    for (const answer of answersOf(cases, request.remainder, progress)) {
      length += answer.length + 1;
      if (length > limit) return { kind: 'too-long', limit };
      lines.push(answer);
    }
    const answers = packLines(lines);
    const problems = packLines(lines.map((_, index) => caseProblem(cases, index)));
    return { kind: 'answered', problems, answers, ms: performance.now() - start };
  });
}

export function checkOutput(request: JudgeRequest, output: Source, progress?: Progress): Checked {
  return withInput(request, (cases): Checked => {
    const found = compareOutput(answersOf(cases, request.remainder, progress), textOf(output));
    if (found.kind === 'same' || found.kind === 'extra') return found;
    return { ...found, problem: caseProblem(cases, found.index) };
  });
}
