import type { Scene, Script } from '../../script.ts';
import { digits, nines, pairsFile, powerOfTen } from '../pair-files.ts';

const panels = ['paper', 'memory', 'code'] as const;
const times = (problem: string): Scene => ({ problem, method: 'mul-short' });
const over = (problem: string): Scene => ({ problem, method: 'div-short' });

export const script: Script = {
  practice: { judge: 'div' },
  values: { mostShort: 10 ** 9 },
  given: [32, 100, 200],
  sections: [
    {
      id: 'question',
      beats: [{ kind: 'tell', id: 'one-pass', scene: { ...times('789*46'), panels } }],
    },
    {
      id: 'multiply',
      beats: [
        { kind: 'tell', id: 'whole', to: { at: { kind: 'product', i: 0 } } },
        { kind: 'tell', id: 'big-carry', to: { at: { kind: 'carry', from: 0 } } },
        {
          kind: 'ask',
          id: 'next-limb',
          answer: '8*46+41',
          traps: { forgot: '8*46', early: '49*46' },
          then: { at: { kind: 'product', i: 1 } },
        },
        { kind: 'tell', id: 'left-over', to: { at: { kind: 'carry', from: 2 } }, pace: 'play' },
        { kind: 'tell', id: 'unpack', to: 'end', pace: 'play' },
      ],
    },
    {
      id: 'divide',
      beats: [
        {
          kind: 'tell',
          id: 'from-the-top',
          scene: { ...over('1457/7'), panels },
          to: { at: { kind: 'divide', at: 3 } },
        },
        { kind: 'tell', id: 'pass', to: { at: { kind: 'divide', at: 2 } }, pace: 'play' },
        {
          kind: 'ask',
          id: 'next-part',
          to: { at: { kind: 'divide', at: 1 } },
          answer: '5*10+7',
          traps: { added: '5+7', dropped: '7' },
          then: { at: { kind: 'divide', at: 0 } },
        },
        { kind: 'tell', id: 'remainder', to: 'end', pace: 'play' },
      ],
    },
    {
      id: 'your-turn',
      beats: [
        { kind: 'turn', id: 'copy', scene: times('47*12'), help: 'shown' },
        { kind: 'turn', id: 'finish-it', scene: times('368*25'), help: 'last' },
        { kind: 'turn', id: 'alone', scene: over('2461/8'), help: 'blank' },
      ],
    },
    {
      id: 'why',
      beats: [
        {
          kind: 'choose',
          id: 'direction',
          scene: { ...over('52/4'), panels },
          options: ['down', 'printing', 'either'],
          right: 'down',
          then: 'end',
        },
      ],
    },
    {
      id: 'check',
      beats: [
        {
          kind: 'ask',
          id: 'last-carry',
          scene: {},
          answer: '98',
          traps: { first: '89', digit: '9' },
        },
        { kind: 'ask', id: 'inner-zeros', scene: over('6018/6') },
      ],
    },
    {
      id: 'task',
      beats: [
        {
          kind: 'task',
          id: 'products',
          task: 'mul',
          scene: { method: 'mul-short' },
          input: (random) =>
            pairsFile([
              [123, 3],
              [58, 7],
              [789, 46],
              [12345, 0],
              [0, 99],
              [1005, 1000],
              [999, 999_999_999],
              [nines(50), 10 ** 9],
              [digits(random, 200), random.number(9)],
            ]),
        },
        {
          kind: 'task',
          id: 'quotients',
          task: 'div',
          remainder: true,
          scene: { method: 'div-short' },
          input: (random) =>
            pairsFile([
              [852, 3],
              [1457, 7],
              [6018, 6],
              [5, 8],
              [0, 3],
              [8400, 12],
              [powerOfTen(30), 7],
              [nines(20), 10 ** 9],
              [digits(random, 100), random.number(9)],
            ]),
        },
      ],
    },
  ],
};
