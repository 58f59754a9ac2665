import type { Script } from '../../script.ts';
import { digits, nines, pairsFile, powerOfTen } from '../pair-files.ts';

const panels = ['paper', 'memory', 'code'] as const;

export const script: Script = {
  practice: { judge: 'add' },
  given: [200, 150, 2048],
  sections: [
    {
      id: 'question',
      beats: [
        { kind: 'tell', id: 'too-long', scene: { problem: '478+356', panels } },
        { kind: 'tell', id: 'reading' },
        { kind: 'ask', id: 'index', answer: '4', traps: { text: '0', ones: '8' } },
      ],
    },
    {
      id: 'loop',
      beats: [
        { kind: 'tell', id: 'column', to: { at: { kind: 'column', at: 0 } } },
        { kind: 'tell', id: 'split', to: { at: { kind: 'carry', from: 0 } } },
        {
          kind: 'ask',
          id: 'next-column',
          answer: '7+5+1',
          traps: { forgot: '7+5', split: '13-10' },
          then: { at: { kind: 'column', at: 1 } },
        },
        { kind: 'tell', id: 'print', to: 'end', pace: 'play' },
      ],
    },
    {
      id: 'edges',
      beats: [
        {
          kind: 'tell',
          id: 'shorter',
          scene: { problem: '9958+67', panels },
          to: { at: { kind: 'column', at: 2 } },
          pace: 'jump',
        },
        {
          kind: 'ask',
          id: 'last-carry',
          to: { at: { kind: 'carry', from: 3 } },
          answer: '10025-10000',
          traps: { sum: '9958+67', backwards: '5200' },
          then: 'end',
        },
      ],
    },
    {
      id: 'your-turn',
      beats: [
        { kind: 'turn', id: 'copy', scene: { problem: '67+58' }, help: 'shown' },
        { kind: 'turn', id: 'finish-it', scene: { problem: '586+247' }, help: 'last' },
        { kind: 'turn', id: 'alone', scene: { problem: '997+46' }, help: 'blank' },
      ],
    },
    {
      id: 'why',
      beats: [
        {
          kind: 'choose',
          id: 'order',
          scene: { problem: '9958+67', panels: ['memory', 'code'] },
          to: 'end',
          options: ['processor', 'places', 'only'],
          right: 'places',
        },
      ],
    },
    {
      id: 'check',
      beats: [
        {
          kind: 'ask',
          id: 'largest-carry',
          scene: {},
          answer: '1',
          traps: { digit: '9', total: '9+9+1' },
        },
        { kind: 'ask', id: 'room', answer: '200+1', traps: { longer: '200', both: '200+150' } },
      ],
    },
    {
      id: 'task',
      beats: [
        {
          kind: 'task',
          id: 'sums',
          task: 'add',
          input: (random) =>
            pairsFile([
              [478, 356],
              [75, 48],
              [9958, 67],
              [4, 12398],
              [0, 0],
              ['0012', '007'],
              [nines(19), nines(19)],
              [1, nines(40)],
              [powerOfTen(60), digits(random, 25)],
              [digits(random, 200), digits(random, 150)],
              [nines(200), digits(random, 200)],
            ]),
        },
      ],
    },
  ],
};
