import { factorialDigits } from '../../../../engine/stirling/digits.ts';
import type { Random } from '../../../practice/random.ts';
import type { Scene, Script } from '../../script.ts';
import { digits, nines, pairsFile } from '../pair-files.ts';

/** The default of `sys.get_int_max_str_digits()`. */
const PYTHON_DIGITS = 4300;

const method = 'mul-deferred';
const panels = ['memory', 'code'] as const;
const small = (problem: string): Scene => ({ problem, method, panels: ['paper', 'memory'] });
const allProducts = { last: { kind: 'product' } } as const;

function firstTooLong(): number {
  let n = 1;
  while (factorialDigits(n) <= PYTHON_DIGITS) n++;
  return n;
}

function input(random: Random): string {
  return pairsFile([
    ['47', '36'],
    ['010', '010'],
    ['0', digits(random, 30)],
    [2n ** 53n + 1n, '3'],
    [digits(random, 300), digits(random, 300)],
    [digits(random, 2500), digits(random, 2500)],
    [nines(10_000), digits(random, 10_000)],
  ]);
}

export const script: Script = {
  practice: { judge: 'mul' },
  given: [2, 3, 4, 7, 9, 11, 100],
  values: { pythonDigits: PYTHON_DIGITS, tooLong: firstTooLong() },
  sections: [
    {
      id: 'question',
      beats: [{ kind: 'tell', id: 'million', scene: { problem: '4736*2518', method, panels } }],
    },
    {
      id: 'measure',
      beats: [
        { kind: 'tell', id: 'pairs', to: allProducts },
        { kind: 'ask', id: 'tenfold', answer: '10*10', traps: { linear: '10', twice: '10+10' } },
        { kind: 'tell', id: 'race', scene: { figure: 'SpeedChart' } },
        { kind: 'tell', id: 'slopes' },
      ],
    },
    {
      id: 'your-turn',
      beats: [
        { kind: 'tell', id: 'three', scene: small('47*36'), to: allProducts },
        { kind: 'ask', id: 'copy', answer: '4*6+7*3' },
        {
          kind: 'ask',
          id: 'finish-it',
          scene: small('52*34'),
          answer: '5*4+2*3',
          traps: { whole: '7*7' },
          then: allProducts,
        },
        {
          kind: 'ask',
          id: 'alone',
          scene: small('63*28'),
          answer: '6*8+3*2',
          traps: { whole: '9*10' },
          then: allProducts,
        },
      ],
    },
    {
      id: 'why',
      beats: [
        {
          kind: 'choose',
          id: 'wins',
          scene: {},
          options: ['quarter', 'levels', 'rough'],
          right: 'levels',
        },
      ],
    },
    {
      id: 'built-in',
      beats: [
        { kind: 'tell', id: 'yours' },
        { kind: 'tell', id: 'java' },
        { kind: 'tell', id: 'others' },
      ],
    },
    {
      id: 'check',
      beats: [
        { kind: 'ask', id: 'seconds', answer: '2*9', traps: { linear: '2*3' } },
        { kind: 'ask', id: 'immutable', answer: '5', traps: { changed: '5+10' } },
      ],
    },
    {
      id: 'task',
      beats: [{ kind: 'task', id: 'program', task: 'mul', scene: { method, base: 10_000 }, input }],
    },
  ],
};
