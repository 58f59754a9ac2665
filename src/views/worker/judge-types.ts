import type { Comparison } from '../../engine/judge/compare.ts';
import type { JudgeTask } from '../../engine/judge/tasks.ts';
import type { Fault } from '../../engine/problem/error.ts';
import type { Lines } from './lines.ts';

/** Text, or the bytes of a file. */
export type Source = string | Uint8Array;

export interface JudgeRequest {
  readonly task: JudgeTask;
  readonly input: Source;
  readonly remainder: boolean;
}

export interface BadInput {
  readonly kind: 'bad-input';
  readonly fault: Fault;
}

export interface Answered {
  readonly kind: 'answered';
  readonly problems: Lines;
  readonly answers: Lines;
  readonly ms: number;
}

export type Judged = Answered | BadInput | { readonly kind: 'too-long'; readonly limit: number };

/** A case that is wrong or missing comes with its problem. */
export type Checked =
  | BadInput
  | Extract<Comparison, { kind: 'same' | 'extra' }>
  | (Extract<Comparison, { kind: 'wrong' | 'missing' }> & { readonly problem: string });
