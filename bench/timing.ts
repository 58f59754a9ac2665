export interface Effort {
  readonly rounds: number;
  /** Quick work is repeated until one timing lasts this many milliseconds. */
  readonly batchTime: number;
}

function timeOf(work: () => unknown, batchTime: number): number {
  const start = performance.now();
  // The clock is read only after 1, 2, 4, … calls, so that reading it costs next to nothing.
  for (let calls = 0, goal = 1; ; goal *= 2) {
    for (; calls < goal; calls++) work();
    const elapsed = performance.now() - start;
    if (elapsed >= batchTime) return elapsed / calls;
  }
}

/** The best milliseconds of each contender. They take turns, so a busy machine slows all alike. */
export function bestTimes(contenders: readonly (() => unknown)[], effort: Effort): number[] {
  const best = contenders.map(() => Infinity);
  for (let round = 0; round < effort.rounds; round++) {
    contenders.forEach((work, i) => {
      best[i] = Math.min(best[i], timeOf(work, effort.batchTime));
    });
  }
  return best;
}
