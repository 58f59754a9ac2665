import type { Trace } from '../../engine/trace/trace.ts';

export function overflowMark(trace: Trace): { step: number; label: string } | undefined {
  void trace;
  return undefined;
}
