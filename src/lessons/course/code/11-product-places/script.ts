import type { Scene, Script } from '../../script.ts';
import { digits, nines, pairsFile, powerOfTen } from '../pair-files.ts';

const panels = ['paper', 'memory', 'code'] as const;
const problem = '835*49';
const deferred = (problem: string): Scene => ({ problem, method: 'mul-deferred' });

export const script: Script = {
  practice: { judge: 'mul' },
  given: [200, 32],
  sections: [
    {
      id: 'question',
      beats: [{ kind: 'tell', id: 'both-long', scene: { ...deferred(problem), panels } }],
    },
    {
      id: 'products',
      beats: [
        { kind: 'tell', id: 'ones', to: { at: { kind: 'product', i: 2, j: 0 } }, pace: 'play' },
        { kind: 'tell', id: 'tens', to: { at: { kind: 'product', i: 0, j: 1 } } },
        {
          kind: 'ask',
          id: 'which-cell',
          answer: '1+1',
          traps: { same: '1*1', product: '3*4' },
          then: { at: { kind: 'product', i: 1, j: 1 } },
        },
        { kind: 'tell', id: 'totals', to: { last: { kind: 'product' } } },
      ],
    },
    {
      id: 'carrying',
      beats: [
        {
          kind: 'ask',
          id: 'first-carry',
          answer: '47+4',
          traps: { one: '47+1', kept: '47+5' },
          then: { at: { kind: 'carry', from: 0 } },
        },
        { kind: 'tell', id: 'at-the-end', to: 'end', pace: 'play' },
        {
          kind: 'tell',
          id: 'at-once',
          scene: { problem, method: 'mul-eager', panels },
          to: { at: { kind: 'carry', from: 0 } },
          pace: 'play',
        },
        { kind: 'tell', id: 'stay-small', to: 'end', pace: 'play' },
        {
          kind: 'tell',
          id: 'by-rows',
          scene: { problem, method: 'mul-rows', panels },
          to: { last: { kind: 'row' } },
          pace: 'play',
        },
        { kind: 'tell', id: 'add-rows', to: 'end', pace: 'play' },
      ],
    },
    {
      id: 'your-turn',
      beats: [
        { kind: 'turn', id: 'copy', scene: deferred('21*34'), help: 'shown' },
        { kind: 'turn', id: 'finish-it', scene: deferred('57*68'), help: 'last' },
        { kind: 'turn', id: 'alone', scene: deferred('76*43'), help: 'blank' },
      ],
    },
    {
      id: 'why',
      beats: [
        {
          kind: 'choose',
          id: 'why-wait',
          scene: { ...deferred(problem), panels: ['memory', 'code'] },
          to: { last: { kind: 'product' } },
          options: ['luck', 'value', 'repair'],
          right: 'value',
          then: 'end',
        },
      ],
    },
    {
      id: 'check',
      beats: [
        {
          kind: 'ask',
          id: 'room',
          scene: {},
          answer: '200+200',
          traps: { products: '200*200', short: '400-1' },
        },
        { kind: 'ask', id: 'fullest', answer: '200*81', traps: { one: '9*9', all: '40000*81' } },
      ],
    },
    {
      id: 'task',
      beats: [
        {
          kind: 'task',
          id: 'products',
          task: 'mul',
          input: (random) =>
            pairsFile([
              [835, 49],
              [12, 13],
              [99, 99],
              [7, 86421],
              [12345, 0],
              [0, 0],
              [1002, 3004],
              [9876543210, 9876543219],
              [powerOfTen(30), powerOfTen(45)],
              [digits(random, 60), digits(random, 200)],
              [nines(200), nines(200)],
            ]),
        },
      ],
    },
  ],
};
