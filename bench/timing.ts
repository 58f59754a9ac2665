export interface Effort {
  readonly rounds: number;
  /** Quick work is repeated until one timing lasts this many milliseconds. */
  readonly batchTime: number;
}

function timeOf(work: () => unknown, repeats: number): number {
  const start = performance.now();
  for (let i = 0; i < repeats; i++) work();
  return performance.now() - start;
}

/** The best milliseconds of each contender. They take turns, so a busy machine slows all alike. */
export function bestTimes(contenders: readonly (() => unknown)[], effort: Effort): number[] {
  const repeats = contenders.map((work) => {
    let count = 1;
    while (timeOf(work, count) < effort.batchTime) count *= 2;
    return count;
  });
  const best = contenders.map(() => Infinity);
  for (let round = 0; round < effort.rounds; round++) {
    contenders.forEach((work, i) => {
      best[i] = Math.min(best[i], timeOf(work, repeats[i]) / repeats[i]);
    });
  }
  return best;
}
