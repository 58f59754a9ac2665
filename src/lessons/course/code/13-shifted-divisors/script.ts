import type { Random } from '../../../practice/random.ts';
import type { Scene, Script } from '../../script.ts';
import { digits, pairsFile } from '../pair-files.ts';

const method = 'div-subtract';
const on = (problem: string): Scene => ({ problem, method, panels: ['paper', 'memory', 'code'] });

function input(random: Random): string {
  const divisor = BigInt(digits(random, 40));
  return pairsFile([
    ['7546', '23'],
    ['4600', '23'],
    ['4218', '6'],
    ['1000', '999'],
    ['5', '1234'],
    ['0', '7'],
    [divisor, divisor],
    [divisor * (10n ** 50n + 9n), divisor],
    [digits(random, 100), '3'],
    [digits(random, 100), digits(random, 51)],
  ]);
}

export const script: Script = {
  practice: { judge: 'div' },
  given: [9, 100],
  sections: [
    { id: 'question', beats: [{ kind: 'tell', id: 'slow', scene: on('7546/23') }] },
    {
      id: 'slide',
      beats: [
        { kind: 'tell', id: 'pad', to: { at: { kind: 'shift' } } },
        { kind: 'tell', id: 'subtract', to: { last: { kind: 'trial', shift: 2, fits: true } } },
        { kind: 'tell', id: 'fail', to: { at: { kind: 'shift', shift: 1 } } },
        {
          kind: 'ask',
          id: 'tens',
          answer: '2',
          traps: { tried: '3', worth: '20' },
          then: { at: { kind: 'trial', fits: false } },
        },
        { kind: 'tell', id: 'ones', to: 'end' },
      ],
    },
    {
      id: 'zeros',
      beats: [
        {
          kind: 'ask',
          id: 'no-fit',
          scene: on('4218/6'),
          to: { at: { kind: 'shift', shift: 1 } },
          answer: '0',
          traps: { next: '18/6' },
          then: { at: { kind: 'trial' } },
        },
        { kind: 'tell', id: 'equal', to: { last: { kind: 'trial', fits: true } } },
      ],
    },
    {
      id: 'your-turn',
      beats: [
        { kind: 'turn', id: 'copy', scene: { problem: '275/13', method }, help: 'shown' },
        { kind: 'turn', id: 'finish-it', scene: { problem: '992/31', method }, help: 'last' },
        { kind: 'turn', id: 'alone', scene: { problem: '2436/12', method }, help: 'blank' },
      ],
    },
    {
      id: 'why',
      beats: [
        {
          kind: 'choose',
          id: 'nine',
          scene: { problem: '2299/23', method, panels: ['paper', 'code'] },
          to: { last: { kind: 'trial', shift: 1, fits: true } },
          options: ['previous', 'counter', 'carry'],
          right: 'previous',
        },
      ],
    },
    {
      id: 'check',
      beats: [
        { kind: 'ask', id: 'work', scene: {}, answer: '4+0+5', traps: { naive: '405' } },
        { kind: 'ask', id: 'small', answer: '5', traps: { quotient: '0' } },
      ],
    },
    { id: 'task', beats: [{ kind: 'task', id: 'program', task: 'div', remainder: true, input }] },
  ],
};
