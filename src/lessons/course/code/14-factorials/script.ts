import { factorialDigits } from '../../../../engine/stirling/digits.ts';
import type { Script } from '../../script.ts';

const panels = ['paper', 'memory', 'code'] as const;
const lines = (numbers: readonly number[]): string => `${numbers.join('\n')}\n`;

export const script: Script = {
  practice: { judge: 'factorial' },
  given: [2, 3, 4, 20, 32, 64, 100, 255, 1000],
  values: { packed: (factorialDigits(1000) + 3n) / 4n },
  sections: [
    {
      id: 'question',
      beats: [
        {
          kind: 'tell',
          id: 'queue',
          scene: { problem: '100!', figure: 'GrowthChart', panels: [] },
          to: 'end',
          pace: 'jump',
        },
      ],
    },
    {
      id: 'array',
      beats: [
        {
          kind: 'tell',
          id: 'start',
          scene: { problem: '5!', panels },
          to: { before: { kind: 'factor', k: 5 } },
          pace: 'play',
        },
        { kind: 'tell', id: 'in-place', to: 'end' },
        {
          kind: 'ask',
          id: 'grow',
          scene: { problem: '15!', panels },
          to: { before: { kind: 'unpack', at: 11 } },
          answer: '13-11',
          traps: { one: '1' },
          then: 'end',
        },
        {
          kind: 'tell',
          id: 'hundred',
          scene: { problem: '100!', panels: ['memory', 'code'] },
          to: 'end',
        },
      ],
    },
    {
      id: 'cells',
      beats: [
        {
          kind: 'tell',
          id: 'full',
          scene: { problem: '147!', machine: { cells: 255 }, panels: ['memory', 'code'] },
          to: { at: { kind: 'unpack', at: 255 } },
          pace: 'jump',
        },
        {
          kind: 'tell',
          id: 'list',
          scene: { problem: '7!', method: 'factorial-list', panels: ['memory', 'code'] },
          to: 'end',
        },
        {
          kind: 'tell',
          id: 'long-list',
          scene: { problem: '100!', method: 'factorial-list', panels: ['memory', 'code'] },
          to: 'end',
          pace: 'jump',
        },
      ],
    },
    {
      id: 'sum',
      beats: [
        {
          kind: 'tell',
          id: 'two-numbers',
          scene: { problem: '1!+...+5!', panels },
          to: { at: { kind: 'factor', k: 5 } },
        },
        {
          kind: 'ask',
          id: 'total',
          answer: '33+120',
          traps: { term: '5!', wrong: '33*5' },
          then: 'end',
        },
      ],
    },
    {
      id: 'your-turn',
      beats: [
        {
          kind: 'turn',
          id: 'copy',
          scene: { problem: '120*6', method: 'mul-short' },
          help: 'shown',
        },
        {
          kind: 'turn',
          id: 'finish-it',
          scene: { problem: '720*7', method: 'mul-short' },
          help: 'last',
        },
        {
          kind: 'turn',
          id: 'alone',
          scene: { problem: '5040*8', method: 'mul-short' },
          help: 'blank',
        },
      ],
    },
    {
      id: 'why',
      beats: [
        {
          kind: 'choose',
          id: 'bug',
          scene: {},
          options: ['type', 'carry', 'length'],
          right: 'carry',
        },
      ],
    },
    {
      id: 'check',
      beats: [
        { kind: 'ask', id: 'zero', answer: '0!', traps: { nothing: '0' } },
        { kind: 'ask', id: 'room', answer: 'packed', traps: { down: 'packed-1' } },
      ],
    },
    {
      id: 'task',
      beats: [
        {
          kind: 'task',
          id: 'program',
          task: 'factorial',
          input: (random) =>
            lines([5, 0, 1, 8, 15, 21, 100, 147, 254, 1000, random.between(30, 60)]),
        },
        {
          kind: 'task',
          id: 'sum-program',
          task: 'factorial-sum',
          input: (random) => lines([3, 1, 2, 21, 100, random.between(30, 60)]),
        },
      ],
    },
  ],
};
