import { stirlingTerms } from '../../../../engine/stirling/digits.ts';
import type { Random } from '../../../practice/random.ts';
import type { Scene, Script } from '../../script.ts';

/** The first n above 1 at which the formula without its correction is a digit short. */
const SLIP = 6_561_101_970_383;
/** log₁₀ n! is within a millionth of a whole number, so a float or a short π miscounts. */
const CLOSE_CALLS = [2_064_173, 3_121_515, 4_146_167, 9_932_242];

const working = (n: number): Scene => ({
  problem: `digits(${n}!)`,
  panels: ['paper', 'memory', 'code'],
});
const onLine = (n: number): Scene => ({ ...working(n), panels: [], figure: 'StirlingGap' });

function input(random: Random): string {
  const cases = [10, 20, 1, 0, 2, 3, 4, random.number(4), ...CLOSE_CALLS, 1e7];
  return `${[cases.length, ...cases].join('\n')}\n`;
}

export const script: Script = {
  practice: { judge: 'factorial-digits' },
  given: [2, 7, 12, 16, 20, 100, 999, 1000],
  values: {
    slip: SLIP,
    total10: stirlingTerms(10).total,
    total20: stirlingTerms(20).total,
    main100: stirlingTerms(100).main,
    root100: stirlingTerms(100).root,
  },
  sections: [
    {
      id: 'question',
      beats: [
        {
          kind: 'tell',
          id: 'room',
          scene: { ...working(1e7), panels: [], figure: 'GrowthChart' },
          to: { at: { kind: 'term', name: 'total' } },
          pace: 'jump',
        },
      ],
    },
    {
      id: 'logarithms',
      beats: [
        { kind: 'ask', id: 'thousand', scene: {}, answer: '3+1', traps: { log: '3' } },
        { kind: 'tell', id: 'add-logs' },
      ],
    },
    {
      id: 'stirling',
      beats: [
        {
          kind: 'tell',
          id: 'terms',
          scene: working(10),
          to: { at: { kind: 'term', name: 'root' } },
        },
        { kind: 'tell', id: 'correction', to: 'end' },
        {
          kind: 'ask',
          id: 'ten-million',
          scene: working(1e7),
          to: { at: { kind: 'term', name: 'total' } },
          answer: 'digits(10000000!)',
          traps: { floor: '65657059' },
          then: 'end',
        },
      ],
    },
    {
      id: 'slips',
      beats: [
        { kind: 'tell', id: 'safe', scene: onLine(10) },
        { kind: 'tell', id: 'one', scene: onLine(1) },
        { kind: 'tell', id: 'far', scene: onLine(SLIP) },
        { kind: 'tell', id: 'doubles' },
      ],
    },
    {
      id: 'your-turn',
      beats: [
        {
          kind: 'ask',
          id: 'copy',
          scene: working(20),
          to: { at: { kind: 'term', name: 'total' } },
          answer: 'digits(20!)',
          then: 'end',
        },
        {
          kind: 'ask',
          id: 'finish-it',
          scene: working(100),
          to: { at: { kind: 'term', name: 'root' } },
          answer: 'digits(100!)',
          traps: { rounded: '159' },
          then: 'end',
        },
        { kind: 'ask', id: 'alone', scene: working(5000), answer: 'digits(5000!)', then: 'end' },
      ],
    },
    {
      id: 'why',
      beats: [
        {
          kind: 'choose',
          id: 'short',
          scene: {},
          options: ['grows', 'rounding', 'between'],
          right: 'between',
        },
      ],
    },
    {
      id: 'check',
      beats: [
        { kind: 'ask', id: 'zero', answer: 'digits(0!)', traps: { none: '0' } },
        { kind: 'ask', id: 'next', answer: 'digits(999!)', traps: { four: '2564' } },
      ],
    },
    { id: 'task', beats: [{ kind: 'task', id: 'program', task: 'factorial-digits', input }] },
  ],
};
