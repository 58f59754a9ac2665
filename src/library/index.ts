// The package's entry. Everything exported here is a promise to its users.

export type { Answer } from '../engine/answer.ts';
export { ProblemError, type ErrorCode } from '../engine/problem/error.ts';
export type { TraceEvent } from '../engine/trace/events.ts';
export { calculate } from './calculate.ts';
export { diagnose, type Diagnosis } from './diagnose.ts';
export type { Options } from './options.ts';
export { renderPaper, type PaperOptions } from './render-paper.ts';
export { trace, type Trace, type TraceState } from './trace.ts';
