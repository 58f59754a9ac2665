// What comes before and after a multiplication or a division: the signs, and the decimal marks.

import { isZero, paddedTo, shifted, trimmed } from '../limbs/limbs.ts';
import { FINISH, PREPARE } from '../methods/common.ts';
import type { Context } from '../methods/method.ts';
import { METHODS } from '../methods/registry.ts';
import { announce, type Script } from '../trace/script.ts';
import type { State } from '../trace/state.ts';
import { loadOf, negate, type Job } from './job.ts';

function signsDiffer({ negatives }: Job): boolean {
  return negatives[0] !== negatives[1];
}

function* settleSign(job: Job): Script {
  if (!job.negatives.includes(true)) return;
  const signs = signsDiffer(job) ? 'different-signs' : 'same-signs';
  const rule = job.operands.some(isZero) ? 'zero' : signs;
  const negative = rule === 'different-signs';
  yield announce(PREPARE, { kind: 'sign', rule, negative, load: {} });
}

export function* productScript(state: State, context: Context, job: Job): Script {
  yield* settleSign(job);
  yield* METHODS[job.method](state, context, job);
  const [placesOfA, placesOfB] = job.scales;
  if (placesOfA + placesOfB > 0) {
    yield announce(FINISH, { kind: 'count-places', placesOfA, placesOfB });
  }
  yield* negate(state, signsDiffer(job));
}

/** Moves both marks to the right until the divisor has none. */
function withWholeDivisor(job: Job): Job {
  const { operands, scales } = job;
  const scale = Math.max(0, scales[0] - scales[1]);
  const dividend = shifted(trimmed(operands[0]), Math.max(0, scales[1] - scales[0]));
  return {
    method: job.method,
    negatives: [false, false],
    operands: [paddedTo(dividend, scale + 1), trimmed(operands[1])],
    scales: [scale, 0],
  };
}

export function* quotientScript(state: State, context: Context, job: Job): Script {
  yield* settleSign(job);
  const places = job.scales[1];
  const whole = places > 0 ? withWholeDivisor(job) : job;
  if (places > 0) {
    yield announce(PREPARE, { kind: 'scale', places, load: loadOf(whole.operands) }, whole);
  }
  yield* METHODS[job.method](state, context, whole);
  yield* negate(state, signsDiffer(job), job.negatives[0] && !context.decimal);
}
