import {
  firstInfiniteFactorial,
  firstWrongFactorial,
  heldIn,
  LARGEST_SAFE,
} from '../../../../engine/machine/built-in.ts';
import type { Script } from '../../script.ts';

const figure = 'BuiltIn';
const method = 'mul-short';
const [int32, int64, double] = (['int32', 'int64', 'double'] as const).map(firstWrongFactorial);

export const script: Script = {
  practice: { judge: 'factorial' },
  values: {
    most32: LARGEST_SAFE.int32,
    least32: heldIn('int32', LARGEST_SAFE.int32 + 1n),
    turn32: 2n ** 32n,
    most64: LARGEST_SAFE.int64,
    wrong32: int32.n,
    true32: int32.exact,
    held32: int32.held,
    wrong64: int64.n,
    last64: int64.n - 1,
    wrongDouble: double.n,
    lastDouble: double.n - 1,
    doubleError: double.held - double.exact,
    infinite: firstInfiniteFactorial(),
  },
  given: [2, 32, 64, 53, 16],
  sections: [
    {
      id: 'question',
      beats: [
        { kind: 'tell', id: 'loop', scene: { figure }, cue: '12' },
        { kind: 'tell', id: 'boxes', cue: '12' },
      ],
    },
    {
      id: 'three-limits',
      beats: [
        { kind: 'ask', id: 'first-wrong', cue: '12', answer: 'wrong32', traps: { fits: '12' } },
        { kind: 'tell', id: 'wrap', cue: String(int32.n) },
        {
          kind: 'choose',
          id: 'wider',
          cue: String(int32.n),
          options: ['little', 'twice', 'far'],
          right: 'little',
        },
        { kind: 'tell', id: 'negative', cue: String(int64.n) },
        { kind: 'tell', id: 'rounding', cue: String(double.n) },
        { kind: 'tell', id: 'explore', cue: `${double.n} free` },
      ],
    },
    {
      id: 'way-out',
      beats: [
        {
          kind: 'tell',
          id: 'cells',
          scene: { problem: '479001600*13', method, panels: ['memory', 'code'] },
        },
        { kind: 'tell', id: 'small', to: { at: { kind: 'product', i: 2 } }, pace: 'play' },
        { kind: 'tell', id: 'grown', to: 'end', pace: 'play' },
      ],
    },
    {
      id: 'your-turn',
      beats: [
        { kind: 'turn', id: 'copy', scene: { problem: '24*5', method }, help: 'shown' },
        { kind: 'turn', id: 'finish-it', scene: { problem: '5040*8', method }, help: 'last' },
        { kind: 'turn', id: 'alone', scene: { problem: '40320*9', method }, help: 'blank' },
      ],
    },
    {
      id: 'why',
      beats: [
        {
          kind: 'choose',
          id: 'why-double',
          scene: { figure },
          cue: String(double.n),
          options: ['range', 'printing', 'bits'],
          right: 'bits',
        },
      ],
    },
    {
      id: 'check',
      beats: [
        {
          kind: 'ask',
          id: 'plus-one',
          scene: {},
          answer: 'least32',
          traps: { zero: '0', exact: 'most32+1', stuck: 'most32' },
        },
        { kind: 'choose', id: 'positive', options: ['yes', 'no'], right: 'no' },
      ],
    },
    {
      id: 'task',
      beats: [
        {
          kind: 'task',
          id: 'factorials',
          task: 'factorial',
          input: () => `${[5, 1, 0, 10, 12, 13, 17, 19, 20].join('\n')}\n`,
        },
      ],
    },
  ],
};
