import { defaultMethod } from '../../engine/plan/choose-method.ts';
import { isHopeless } from '../../engine/plan/least-steps.ts';
import { ProblemError, type Fault } from '../../engine/problem/error.ts';
import { formatProblem } from '../../engine/problem/format.ts';
import { DEFAULT_PLACES } from '../../engine/problem/limits.ts';
import { parseProblem } from '../../engine/problem/parse.ts';
import { isArithmetic, type Problem } from '../../engine/problem/problem.ts';
import { nearestStep } from '../../engine/trace/nearest-step.ts';
import { traceInSlices, type Trace } from '../../engine/trace/trace.ts';
import type { Style } from '../../paper/styles.ts';
import { listOf } from '../present/problem-list.ts';
import type { Query } from '../shell/hash.ts';
import { router } from '../shell/router.svelte.ts';
import { Player } from '../stage/player.svelte.ts';
import { runInSlices } from './in-slices.ts';
import { readLink, reconciled, writeLink, type Choice } from './link.ts';

type Parsed = ReturnType<typeof parseProblem>;

export type Outcome =
  | { readonly kind: 'steps'; readonly player: Player; readonly style: Style }
  | { readonly kind: 'tracing' }
  /** Without a fault, the steps are within the limit but are only made on request. */
  | { readonly kind: 'answer'; readonly fault?: Fault };

const OPENING = { q: '835*49', method: 'mul-deferred' };
/** Past this, a seek can take long enough to be felt, and people have come for the answer. */
const MOST_DIGITS_STEPPED_AT_ONCE = 50_000;

function isVeryLong(problem: Problem): boolean {
  return (
    isArithmetic(problem) &&
    problem.operands.some(
      ({ digits, scale }) => Math.max(digits.length, scale) > MOST_DIGITS_STEPPED_AT_ONCE,
    )
  );
}

/** What the Solve page shows, and the link that goes with it. */
export class Solver {
  choice: Choice;
  outcome: Outcome = $state.raw({ kind: 'tracing' });
  /** What the problem box should show. A new object replaces what the user has typed. */
  shown: { readonly text: string } = $state.raw({ text: '' });
  error: ProblemError | undefined = $state.raw();
  ambiguity: Parsed['ambiguity'] = $state.raw();
  dropped: readonly string[] = $state.raw([]);
  readonly link: Query;
  #cancel = (): void => {};

  constructor(style: Style) {
    this.choice = $state.raw({
      problem: parseProblem(OPENING.q, style).problem,
      style,
      decimal: false,
    });
    this.link = $derived(writeLink(this.choice));
  }

  /** Opens as much of a link as can be used. */
  open(query: Query, style: Style, atLastStep = false): void {
    const list = listOf(query);
    const asked = query.q ?? list.problems.at(list.index);
    const text = asked ?? OPENING.q;
    const problem = this.#parse(text, style);
    const usable = problem && asked !== undefined ? query : { ...OPENING, ...(problem && query) };
    const { choice, step, dropped } = readLink(
      usable,
      problem ?? parseProblem(OPENING.q, style).problem,
      style,
    );
    this.dropped = dropped;
    this.shown = { text: problem && !this.ambiguity ? formatProblem(problem, style) : text };
    this.#show(choice, (trace) => {
      if (step > trace.length) this.dropped = [...dropped, `step=${step}`];
      return atLastStep ? trace.length : step;
    });
  }

  /** Works a typed problem. If it cannot be read, the stage stays as it is. */
  submit(text: string, change: Partial<Choice> = {}): boolean {
    const problem = this.#parse(text, this.choice.style);
    if (!problem) return false;
    const base = problem.prefixBase ? undefined : this.choice.base;
    const decimal = this.choice.decimal && problem.operation === 'divide';
    this.#show(reconciled({ ...this.choice, problem, base, decimal, ...change }), () => 0);
    this.dropped = [];
    router.push(['solve'], {
      ...router.route.query,
      ...this.link,
      step: undefined,
      list: undefined,
      item: undefined,
    });
    return true;
  }

  /** Works a problem that the user picked rather than typed. */
  pick(text: string, change: Partial<Choice> = {}): void {
    const { style } = this.choice;
    this.shown = {
      text: this.submit(text, change) ? formatProblem(this.choice.problem, style) : text,
    };
    this.ambiguity = undefined;
  }

  /** Works the same problem another way, from the start. */
  change(change: Partial<Choice>): void {
    this.#show(reconciled({ ...this.choice, ...change }), () => 0);
    router.update({ ...this.link, step: undefined });
  }

  /** Keeps the problem and, as nearly as it can, the step. */
  restyle(style: Style): void {
    const { problem, method, style: old } = this.choice;
    if (style === old) return;
    const player = this.outcome.kind === 'steps' ? this.outcome.player : undefined;
    const wasUsual = method === defaultMethod(problem, old.habits);
    if (!this.error) this.shown = { text: formatProblem(problem, style) };
    this.ambiguity = undefined;
    this.#show({ ...this.choice, style, method: wasUsual ? undefined : method }, (trace) =>
      player ? nearestStep(player.trace, player.step, trace) : 0,
    );
    router.update(this.link);
  }

  /** Makes the steps, however long the numbers are. */
  trace(stepFor: (trace: Trace) => number = () => 0): void {
    const { problem, style, places = DEFAULT_PLACES, ...rest } = this.choice;
    const before = this.outcome;
    this.#cancel = runInSlices(
      traceInSlices(problem, { ...rest, places, habits: style.habits }),
      (trace) =>
        (this.outcome = { kind: 'steps', player: new Player(trace, stepFor(trace)), style }),
      (error) => {
        if (!(error instanceof ProblemError)) throw error;
        this.outcome = { kind: 'answer', fault: error.fault };
      },
    );
    if (this.outcome === before) this.outcome = { kind: 'tracing' };
  }

  readonly stop = (): void => this.#cancel();

  #show(choice: Choice, stepFor: (trace: Trace) => number): void {
    this.#cancel();
    const { problem, style, base = problem.prefixBase ?? 10 } = choice;
    const method = choice.method ?? defaultMethod(problem, style.habits);
    this.choice = { ...choice, method };
    if (isVeryLong(problem) && !isHopeless(problem, method, base))
      this.outcome = { kind: 'answer' };
    else this.trace(stepFor);
  }

  #parse(text: string, style: Style): Problem | undefined {
    try {
      const { problem, ambiguity } = parseProblem(text, style);
      [this.error, this.ambiguity] = [undefined, ambiguity];
      return problem;
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
      [this.error, this.ambiguity] = [error, undefined];
      return undefined;
    }
  }
}
