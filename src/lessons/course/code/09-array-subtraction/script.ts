import type { Script } from '../../script.ts';
import { digits, nines, pairsFile, powerOfTen } from '../pair-files.ts';

const panels = ['paper', 'memory', 'code'] as const;
const method = 'sub-borrow';

export const script: Script = {
  practice: { judge: 'sub' },
  given: [100, 9],
  sections: [
    {
      id: 'question',
      beats: [{ kind: 'tell', id: 'nonsense', scene: { problem: '358-362', method, panels } }],
    },
    {
      id: 'compare',
      beats: [
        { kind: 'tell', id: 'from-the-top', to: { at: { kind: 'compare' } } },
        { kind: 'tell', id: 'swap', to: { at: { kind: 'swap' } } },
      ],
    },
    {
      id: 'subtract',
      beats: [
        { kind: 'tell', id: 'borrow', to: { at: { kind: 'borrow' } } },
        {
          kind: 'ask',
          id: 'repay',
          to: { at: { kind: 'difference', at: 0 } },
          answer: '5-5',
          traps: { forgot: '6-5' },
          then: { at: { kind: 'difference', at: 1 } },
        },
        { kind: 'tell', id: 'zeros', to: { at: { kind: 'difference', at: 2 } } },
        { kind: 'tell', id: 'trim', to: { at: { kind: 'trim' } } },
        { kind: 'tell', id: 'minus', to: 'end' },
        {
          kind: 'ask',
          id: 'through-zero',
          scene: { problem: '5003-1847', method, panels },
          to: { at: { kind: 'difference', at: 0 } },
          answer: '9-4',
          traps: { forgot: '10-4', flipped: '4-0' },
          then: { at: { kind: 'difference', at: 1 } },
        },
      ],
    },
    {
      id: 'decrement',
      beats: [
        {
          kind: 'tell',
          id: 'take-one',
          scene: { problem: '1000-1', method: 'sub-regroup', panels },
          to: { last: { kind: 'borrow' } },
          pace: 'play',
        },
        { kind: 'tell', id: 'shrinks', to: 'end', pace: 'play' },
      ],
    },
    {
      id: 'your-turn',
      beats: [
        { kind: 'turn', id: 'copy', scene: { problem: '52-27', method }, help: 'shown' },
        { kind: 'turn', id: 'finish-it', scene: { problem: '704-268', method }, help: 'last' },
        { kind: 'turn', id: 'alone', scene: { problem: '601-574', method }, help: 'blank' },
      ],
    },
    {
      id: 'why',
      beats: [
        {
          kind: 'choose',
          id: 'why-trim',
          scene: { problem: '362-358', method, panels: ['memory', 'code'] },
          to: { before: { kind: 'trim' } },
          options: ['value', 'memory', 'length'],
          right: 'length',
          then: 'end',
        },
      ],
    },
    {
      id: 'check',
      beats: [
        { kind: 'ask', id: 'equal', scene: {}, answer: '1', traps: { none: '0', all: '2' } },
        { kind: 'ask', id: 'as-text', answer: '99-100', traps: { unswapped: '1099-100' } },
      ],
    },
    {
      id: 'task',
      beats: [
        {
          kind: 'task',
          id: 'differences',
          task: 'sub',
          input(random) {
            const shared = digits(random, 90);
            return pairsFile([
              [5003, 1847],
              [1000, 1],
              [358, 362],
              [25, 25],
              [99, 100],
              [91, 19],
              ['007', 12],
              [0, 0],
              [powerOfTen(40), 1],
              [nines(60), powerOfTen(60)],
              [`${shared}0123456789`, `${shared}9876543210`],
              [digits(random, 100), digits(random, 70)],
            ]);
          },
        },
      ],
    },
  ],
};
