// What each skill guarantees, read from the steps that the learner will see.

import type { EventKind, EventOf } from '../../engine/trace/events.ts';
import type { Trace } from '../../engine/trace/trace.ts';
import type { SkillId } from './skills.ts';

type Find = <Kind extends EventKind>(kind: Kind) => EventOf<Kind>[];
type Check = (find: Find, trace: Trace) => boolean;

const none = (find: Find, ...kinds: EventKind[]): boolean =>
  kinds.every((kind) => find(kind).length === 0);

const placesOf = (trace: Trace): number => trace.stateAt(trace.length).places;

/** The first number is the larger, and the answer has no zeros in front to drop. */
const isPlainDifference = (find: Find): boolean => none(find, 'swap', 'trim');

const PROMISES: Record<SkillId, Check> = {
  'add-no-carry': (find) => none(find, 'carry'),
  'add-short': (find) => find('carry').length === 1,
  'add-one-carry': (find) => find('carry').length === 1 && none(find, 'unpack'),
  'add-carry-chain': (find) =>
    find('carry').some(({ from }, index, carries) => carries[index + 1]?.from === from + 1),
  'sub-no-borrow': (find) => isPlainDifference(find) && none(find, 'borrow'),
  'sub-short': (find) => isPlainDifference(find) && find('difference')[0].value > 0,
  'sub-one-borrow': (find) => isPlainDifference(find) && find('borrow').length === 1,
  'sub-with-zeros': (find) =>
    isPlainDifference(find) &&
    find('borrow').some(({ receiver }) => receiver === 0) &&
    find('difference').some(({ bottom, value }) => bottom === 0 && value > 0),
  'sub-across-zeros': (find) =>
    isPlainDifference(find) &&
    find('borrow').some(({ from, needed, lender }) => lender === 0 || from > needed + 1),
  'mul-one-digit': (find) => none(find, 'row') && find('product').some(({ added }) => added > 0),
  'mul-long': (find) => find('row').length > 1,
  'div-exact': (find) => none(find, 'remainder', 'zero', 'correct') && find('subtract').length > 1,
  'div-remainder': (find) => !none(find, 'remainder') && none(find, 'zero', 'correct'),
  'div-inner-zero': (find) =>
    none(find, 'correct') && find('zero').length === 1 && find('zero')[0].at > 0,
  'div-final-zero': (find) =>
    none(find, 'correct') && find('zero').length === 1 && find('zero')[0].at === 0,
  'div-corrected-guess': (find) => none(find, 'zero') && find('correct').length === 1,
  'decimal-add': (find) => !none(find, 'align') && !none(find, 'carry'),
  'decimal-sub': (find) => isPlainDifference(find) && !none(find, 'align') && !none(find, 'borrow'),
  'decimal-mul': (find) => !none(find, 'count-places'),
  'decimal-div': (find, trace) =>
    !none(find, 'point') && none(find, 'period', 'cut-off') && placesOf(trace) <= 3,
  'decimal-period': (find, trace) =>
    find('period').some(({ length }) => length <= 2) && placesOf(trace) <= 3,
};

export function keepsPromise(skill: SkillId, trace: Trace): boolean {
  const events = [...trace];
  const find = ((kind: EventKind) => events.filter((event) => event.kind === kind)) as Find;
  return PROMISES[skill](find, trace);
}
