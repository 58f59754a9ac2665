// What comes before and after a column sum or difference: the marks are lined up, the signs decide
// whether the magnitudes are added or subtracted, and the larger number goes on top.

import { highestDifference, isLess, type Limbs } from '../limbs/limbs.ts';
import { PREPARE } from '../methods/common.ts';
import type { ArithmeticMethod } from '../methods/ids.ts';
import type { Context } from '../methods/method.ts';
import { METHODS } from '../methods/registry.ts';
import type { EventOf } from '../trace/events.ts';
import { announce, type Script, type Topic } from '../trace/script.ts';
import { resultOf, type State } from '../trace/state.ts';
import { loadOf, negate, type Job } from './job.ts';

interface Term {
  readonly limbs: Limbs;
  readonly scale: number;
}

function jobOf(method: ArithmeticMethod, terms: readonly Term[]): Job {
  return {
    method,
    operands: terms.map((term) => term.limbs),
    scales: terms.map((term) => term.scale),
    negatives: terms.map(() => false),
  };
}

function termsOf({ operands, scales }: Job): Term[] {
  return operands.map((limbs, index) => ({ limbs, scale: scales[index] }));
}

function comparison(a: Limbs, b: Limbs): EventOf<'compare'> {
  const at = a.length === b.length ? highestDifference(a, b) : undefined;
  if (at === -1) return { kind: 'compare', order: 0 };
  return { kind: 'compare', order: isLess(a, b) ? -1 : 1, at };
}

function* subtract(state: State, context: Context, job: Job): Script {
  const topic: Topic = { kind: 'compare' };
  const compared = comparison(job.operands[0], job.operands[1]);
  yield announce(topic, compared);
  const swaps = compared.order < 0;
  const ordered = swaps ? jobOf(job.method, termsOf(job).reverse()) : job;
  if (swaps) yield announce(topic, { kind: 'swap', load: loadOf(ordered.operands) }, ordered);
  yield* METHODS[job.method](state, context, ordered);
  yield* negate(state, swaps);
}

/** Adds up the positive terms and the negative terms, then takes one total from the other. */
function* groupBySign(state: State, context: Context, groups: Term[][]): Script {
  const totals: Term[] = [];
  for (const [index, terms] of groups.entries()) {
    if (terms.length === 1) {
      totals.push(terms[0]);
      continue;
    }
    const sum = jobOf('add', terms);
    const load = { ...loadOf(sum.operands), c: [], kept: totals.at(0)?.limbs };
    const stage = index === 0 ? 'positives' : 'negatives';
    yield announce(PREPARE, { kind: 'group', stage, load }, sum);
    yield* METHODS.add(state, context, sum);
    totals.push({ limbs: resultOf(state), scale: state.places });
  }
  const last = jobOf(context.habits.subtraction, totals);
  const load = { ...loadOf(last.operands), c: [], kept: [] };
  yield announce(PREPARE, { kind: 'group', stage: 'difference', load }, last);
  yield* subtract(state, context, last);
}

export function* sumScript(state: State, context: Context, job: Job): Script {
  const places = Math.max(...job.scales);
  const padded = job.scales.some((scale) => scale < places);
  if (places > 0) yield announce(PREPARE, { kind: 'align', places, padded });

  const subtracts = job.method !== 'add';
  if (!job.negatives.includes(true)) {
    yield* subtracts ? subtract(state, context, job) : METHODS.add(state, context, job);
    return;
  }

  // Subtracting a number is adding its opposite.
  const counts = job.negatives.map((negative, index) => negative !== (subtracts && index === 1));
  const [positives, negatives] = [false, true].map((sign) =>
    termsOf(job).filter((_, index) => counts[index] === sign),
  );
  if (positives.length > 0 && negatives.length > 0 && counts.length > 2) {
    yield* groupBySign(state, context, [positives, negatives]);
    return;
  }
  const adds = positives.length === 0 || negatives.length === 0;
  const subtraction = subtracts ? job.method : context.habits.subtraction;
  const next = jobOf(adds ? 'add' : subtraction, [...positives, ...negatives]);
  const negative = positives.length === 0;
  const rule = adds ? 'add-magnitudes' : 'subtract-magnitudes';
  yield announce(PREPARE, { kind: 'sign', rule, negative, load: loadOf(next.operands) }, next);
  yield* adds ? METHODS.add(state, context, next) : subtract(state, context, next);
  yield* negate(state, negative);
}
