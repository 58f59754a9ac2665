import type { Tag } from '../../audience.ts';
import type { Script } from '../../script.ts';

const figure = 'Counters';
/** Regrouping goes to the hundreds first. The other ways reach them after the ones. */
const rewriting: Tag[] = ['regroup', 'exchange'];
const noting: Tag[] = ['dot', 'both-rows', 'count-up'];

export const script: Script = {
  practice: ['sub-one-borrow', 'sub-across-zeros'],
  sections: [
    {
      id: 'question',
      beats: [
        { kind: 'tell', id: 'beads', scene: { problem: '53-27', figure } },
        { kind: 'tell', id: 'rings', to: { at: { kind: 'compare' } } },
      ],
    },
    {
      id: 'more-ones',
      beats: [
        { kind: 'tell', id: 'borrow', to: { at: { kind: 'borrow', from: 1 } } },
        {
          kind: 'ask',
          id: 'ones',
          answer: '13-7',
          traps: { flipped: '7-3' },
          then: { at: { kind: 'difference', at: 0 } },
        },
        { kind: 'ask', id: 'tens', answer: '4-2', traps: { forgot: '5-2' }, then: 'end' },
      ],
    },
    {
      id: 'across-zero',
      beats: [
        {
          kind: 'tell',
          id: 'no-tens',
          scene: { problem: '403-157', figure },
          to: { at: { kind: 'compare' } },
        },
        { kind: 'tell', id: 'hundred', only: rewriting, to: { at: { kind: 'borrow', from: 2 } } },
        {
          kind: 'ask',
          id: 'nine',
          only: rewriting,
          answer: '10-1',
          traps: { ten: '10' },
          then: { at: { kind: 'borrow', from: 1 } },
        },
        {
          kind: 'tell',
          id: 'subtract',
          only: rewriting,
          to: { at: { kind: 'difference', at: 1 } },
        },
        { kind: 'tell', id: 'ones-first', only: noting, to: { at: { kind: 'borrow', from: 1 } } },
        { kind: 'tell', id: 'ones-done', only: noting, to: { at: { kind: 'difference', at: 0 } } },
        { kind: 'tell', id: 'tens-next', only: noting, to: { at: { kind: 'borrow', from: 2 } } },
        {
          kind: 'ask',
          id: 'tens-left',
          only: noting,
          answer: '10-6',
          traps: { forgot: '10-5' },
          then: { at: { kind: 'difference', at: 1 } },
        },
        { kind: 'tell', id: 'hundreds', to: 'end' },
      ],
    },
    {
      id: 'your-turn',
      beats: [
        { kind: 'turn', id: 'finish-it', scene: { problem: '642-275' }, help: 'last' },
        { kind: 'turn', id: 'alone', scene: { problem: '504-168' }, help: 'blank' },
      ],
    },
    {
      id: 'why',
      beats: [
        {
          kind: 'choose',
          id: 'flip',
          scene: { problem: '62-38' },
          options: ['order', 'either', 'zero'],
          right: 'order',
          then: 'end',
        },
      ],
    },
    {
      id: 'check',
      beats: [
        { kind: 'ask', id: 'check-one', scene: { problem: '81-46' } },
        { kind: 'ask', id: 'check-two', scene: { problem: '700-263' } },
      ],
    },
  ],
};
