import { CELL_TYPES, MOST_CELLS, type CellType } from '../../engine/machine/machine.ts';
import type { Overflow } from '../../engine/machine/overflow.ts';
import type { Trace } from '../../engine/trace/trace.ts';
import { locale } from '../shell/locale.svelte.ts';
import { router } from '../shell/router.svelte.ts';
import { runInSlices } from '../solve/in-slices.ts';

export function readCells(text = ''): number | undefined {
  const cells = /^\d+$/.test(text) ? Number(text) : 0;
  return cells >= 1 && cells <= MOST_CELLS ? cells : undefined;
}

class LinkedMachine {
  readonly cell: CellType | undefined = $derived(
    CELL_TYPES.find((type) => type === router.route.query.cell),
  );
  readonly cells: number | undefined = $derived(readCells(router.route.query.cells));
}

/** The machine that the link asks for. */
export const machine = new LinkedMachine();

export type Verdict = Overflow | 'unlimited' | 'searching' | 'fits' | 'load-failed';

interface Search {
  readonly cell: CellType | undefined;
  readonly cells: number | undefined;
  verdict: Verdict;
  cancel?: () => void;
}

// A search starts while a view is being derived, when state may not change; only its end is state.
const searches = new WeakMap<Trace, Search>();
let searchesEnded = $state(0);

async function run(trace: Trace, search: Search): Promise<void> {
  function end(verdict: Verdict): void {
    search.verdict = verdict;
    searchesEnded++;
  }
  const loaded = await import('../../engine/machine/overflow.ts').catch(() => undefined);
  if (!loaded) return end('load-failed');
  if (searches.get(trace) !== search) return;
  search.cancel = runInSlices(
    loaded.searchForOverflow(trace, search),
    (overflow) => end(overflow ?? 'fits'),
    (error) => reportError(error),
  );
}

/** How the link's machine fares on a trace. Reactive: the first call starts the search. */
export function verdictOn(trace: Trace): Verdict {
  const { cell, cells } = machine;
  if (!cell && !cells) return 'unlimited';
  void searchesEnded;
  let search = searches.get(trace);
  if (!search || search.cell !== cell || search.cells !== cells) {
    search?.cancel?.();
    search = { cell, cells, verdict: 'searching' };
    searches.set(trace, search);
    void run(trace, search);
  }
  return search.verdict;
}

/** The timeline's mark at the first step that would overflow. */
export function overflowMark(trace: Trace): { step: number; label: string } | undefined {
  const verdict = verdictOn(trace);
  if (typeof verdict === 'string') return undefined;
  return { step: verdict.step, label: locale.words.memory.overflowsAt(verdict.step) };
}
