import type { Scene, Script } from '../../script.ts';

const withRemainders = (problem: string): Scene => ({
  problem,
  decimal: true,
  figure: 'Remainders',
});
const placeOf = (dividend: bigint, divisor: bigint, place: bigint): bigint =>
  ((dividend * 10n ** place) / divisor) % 10n;

export const script: Script = {
  practice: ['decimal-add', 'decimal-mul', 'decimal-period'],
  values: { ninth: placeOf(3n, 11n, 9n), tenth: placeOf(3n, 11n, 10n) },
  sections: [
    {
      id: 'question',
      beats: [{ kind: 'tell', id: 'ribbon', scene: { problem: '1/3', decimal: true } }],
    },
    {
      id: 'smaller-places',
      beats: [
        { kind: 'tell', id: 'tenths', scene: { problem: '3.5+1.27' } },
        {
          kind: 'ask',
          id: 'add',
          to: { at: { kind: 'align' } },
          traps: { ragged: '0.35+1.27', apart: '3.05+1.27' },
        },
        {
          kind: 'ask',
          id: 'multiply',
          scene: { problem: '1.2*0.4' },
          to: { before: { kind: 'count-places' } },
          traps: { lined: '1.2*4', whole: '12*4' },
        },
      ],
    },
    {
      id: 'divide-on',
      beats: [
        {
          kind: 'tell',
          id: 'too-few',
          scene: withRemainders('3/4'),
          to: { at: { kind: 'point' } },
        },
        { kind: 'tell', id: 'cut-tenths', to: { at: { kind: 'subtract', at: -1 } } },
        {
          kind: 'ask',
          id: 'hundredths',
          to: { at: { kind: 'bring-down', at: -2 } },
          answer: '20/4',
          then: 'end',
        },
      ],
    },
    {
      id: 'for-ever',
      beats: [
        {
          kind: 'tell',
          id: 'thirds',
          scene: withRemainders('1/3'),
          to: { at: { kind: 'subtract' } },
          pace: 'play',
        },
        { kind: 'tell', id: 'repeat', to: { at: { kind: 'period' } } },
        {
          kind: 'ask',
          id: 'far',
          scene: withRemainders('3/11'),
          to: 'end',
          answer: 'tenth',
          traps: { odd: 'ninth' },
        },
      ],
    },
    {
      id: 'your-turn',
      beats: [
        { kind: 'turn', id: 'finish-it', scene: { problem: '4.6+2.75' }, help: 'last' },
        { kind: 'turn', id: 'alone', scene: { problem: '7/2', decimal: true }, help: 'blank' },
      ],
    },
    {
      id: 'why',
      beats: [
        {
          kind: 'choose',
          id: 'sevenths',
          scene: { ...withRemainders('1/7'), panels: [] },
          to: 'end',
          options: ['patience', 'small', 'circle'],
          right: 'circle',
        },
      ],
    },
    {
      id: 'check',
      beats: [
        { kind: 'ask', id: 'check-one', scene: { problem: '2.4+0.35' } },
        { kind: 'ask', id: 'check-two', scene: { problem: '1/4', decimal: true } },
      ],
    },
  ],
};
