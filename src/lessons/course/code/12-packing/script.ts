import { heldIn, LARGEST_SAFE } from '../../../../engine/machine/built-in.ts';
import type { Random } from '../../../practice/random.ts';
import type { Script } from '../../script.ts';
import { digits, nines, pairsFile } from '../pair-files.ts';

const panels = ['paper', 'memory', 'code'] as const;
const base = 10_000;
const cut = { last: { kind: 'cut' } } as const;
const NINES = 999_999_999n;
const inNines = { base: 1e9, machine: { cell: 'int32' }, panels: ['memory', 'code'] } as const;

function input(random: Random): string {
  return pairsFile([
    ['5040', '8'],
    ['10000', '10000'],
    ['12345', '678901'],
    ['0', digits(random, 9)],
    ['000012', '00000034'],
    [NINES, NINES],
    [nines(200), nines(200)],
    [digits(random, 199), digits(random, 198)],
  ]);
}

export const script: Script = {
  practice: { judge: 'mul' },
  given: [4, 8, 32, 64, 200],
  values: {
    base,
    unpadded: [4, 320].join(''),
    int32: LARGEST_SAFE.int32,
    wrapped: heldIn('int32', NINES ** 2n),
    pile32: LARGEST_SAFE.int32 / 9999n ** 2n,
    pile64: LARGEST_SAFE.int64 / NINES ** 2n,
    limbs: Math.ceil(158 / 4),
  },
  sections: [
    {
      id: 'question',
      beats: [
        {
          kind: 'tell',
          id: 'lost-digit',
          scene: { problem: '5040*8', method: 'mul-short', base, panels: ['memory', 'code'] },
          to: { at: { kind: 'unpack' } },
          pace: 'jump',
        },
      ],
    },
    {
      id: 'cut-and-print',
      beats: [
        {
          kind: 'tell',
          id: 'cut',
          scene: { problem: '12345678+7654400', base, panels },
          to: { last: { kind: 'cut', operand: 0 } },
        },
        {
          kind: 'ask',
          id: 'lowest',
          answer: '4400',
          traps: { left: '7654', rest: '400' },
          then: cut,
        },
        {
          kind: 'ask',
          id: 'keep',
          to: { at: { kind: 'column', at: 0 } },
          answer: '10078-base',
          traps: { ten: '8' },
          then: { at: { kind: 'carry' } },
        },
        { kind: 'tell', id: 'print', to: 'end' },
      ],
    },
    {
      id: 'nine',
      beats: [
        {
          kind: 'tell',
          id: 'nine-sum',
          scene: { ...inNines, problem: `${NINES}+${NINES}` },
          to: { at: { kind: 'column' } },
          pace: 'jump',
        },
        {
          kind: 'tell',
          id: 'nine-product',
          scene: { ...inNines, problem: `${NINES}*${NINES}`, method: 'mul-eager' },
          to: { at: { kind: 'product' } },
          pace: 'jump',
        },
        {
          kind: 'ask',
          id: 'pile',
          scene: { ...inNines, base, problem: '99999999*99999999', method: 'mul-deferred' },
          to: { last: { kind: 'product' } },
          answer: 'pile32',
          traps: { up: 'pile32+1' },
        },
      ],
    },
    {
      id: 'your-turn',
      beats: [
        {
          kind: 'turn',
          id: 'copy',
          scene: { problem: '52007+18996', base },
          to: cut,
          help: 'shown',
        },
        {
          kind: 'turn',
          id: 'finish-it',
          scene: { problem: '170004000+29996015', base },
          to: cut,
          help: 'last',
        },
        {
          kind: 'turn',
          id: 'alone',
          scene: { problem: '32501*4', method: 'mul-short', base },
          to: cut,
          help: 'blank',
        },
      ],
    },
    {
      id: 'why',
      beats: [
        {
          kind: 'choose',
          id: 'four',
          scene: {},
          options: ['limb', 'product', 'bytes'],
          right: 'product',
        },
      ],
    },
    {
      id: 'check',
      beats: [
        {
          kind: 'ask',
          id: 'read',
          answer: '12*100000000+7*1',
          traps: { bare: '1207', skipped: '120007', backwards: '7*100000000+12*1' },
        },
        { kind: 'ask', id: 'count', answer: 'limbs', traps: { down: 'limbs-1' } },
      ],
    },
    {
      id: 'task',
      beats: [
        { kind: 'task', id: 'program', task: 'mul', scene: { method: 'mul-eager', base }, input },
      ],
    },
  ],
};
