/** The fast path and judges' files, off the page's thread. Each job has a worker of its own. */
import { wrap, type Remote } from 'comlink';
import type { DivisionOptions } from '../../engine/answer.ts';
import type { Problem } from '../../engine/problem/problem.ts';
import type { Jobs, Solved } from './jobs.ts';
import type { Checked, Judged, JudgeRequest, Source } from './judge-types.ts';
import type { Multiplier } from './timing.ts';

export type { Multiplier, Solved };

export interface Watch {
  /** Aborting ends the worker at once, and rejects the job. */
  readonly signal?: AbortSignal;
  readonly onprogress?: (fraction: number) => void;
}

async function inWorker<Result>(
  job: (jobs: Remote<Jobs>) => Promise<Result>,
  { signal, onprogress }: Watch = {},
): Promise<Result> {
  const { spawn } = await import('./spawn.ts');
  signal?.throwIfAborted();
  const worker = spawn();
  let onabort = (): void => {};
  try {
    return await new Promise((resolve, reject) => {
      onabort = () => reject(signal?.reason);
      signal?.addEventListener('abort', onabort);
      worker.addEventListener('error', ({ message }) => reject(new Error(message)));
      worker.addEventListener('message', ({ data }) => {
        if ('progress' in data) onprogress?.(data.progress);
      });
      job(wrap<Jobs>(worker)).then(resolve, reject);
    });
  } finally {
    signal?.removeEventListener('abort', onabort);
    worker.terminate();
  }
}

export function solve(problem: Problem, options: DivisionOptions, watch?: Watch): Promise<Solved> {
  return inWorker((jobs) => jobs.solve(problem, options), watch);
}

export function judge(request: JudgeRequest, watch?: Watch): Promise<Judged> {
  return inWorker<Judged>((jobs) => jobs.judge(request), watch);
}

export function compare(request: JudgeRequest, output: Source, watch?: Watch): Promise<Checked> {
  return inWorker<Checked>((jobs) => jobs.compare(request, output), watch);
}

/** Milliseconds that this device takes to multiply two numbers of `digits` digits, text to text. */
export function measure(kind: Multiplier, digits: number, watch?: Watch): Promise<number> {
  return inWorker((jobs) => jobs.measure(kind, digits), watch);
}
