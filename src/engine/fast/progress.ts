/** Hears how much of a job is done, from 0 to 1. */
export type Progress = (fraction: number) => void;

/** The progress of a stage that takes a job from one fraction to another. */
export function stage(job: Progress | undefined, from: number, to: number): Progress | undefined {
  return job && ((fraction) => job(from + (to - from) * fraction));
}

const SMALLEST_ADVANCE = 0.01;

/** Passes on only visible advances short of the end, since each may cost a message to the page. */
export function thinned(listener: Progress): Progress {
  let reported = 0;
  return (fraction) => {
    if (fraction < reported + SMALLEST_ADVANCE || fraction >= 1) return;
    reported = fraction;
    listener(fraction);
  };
}
