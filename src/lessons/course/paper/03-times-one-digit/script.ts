import type { Script } from '../../script.ts';

export const script: Script = {
  practice: ['mul-one-digit'],
  sections: [
    {
      id: 'question',
      beats: [
        { kind: 'tell', id: 'seeds', scene: { problem: '26*7', figure: 'Area' }, cue: 'whole' },
        { kind: 'tell', id: 'split' },
      ],
    },
    {
      id: 'one-place-at-a-time',
      beats: [
        { kind: 'tell', id: 'ones', to: { at: { kind: 'product', i: 0 } } },
        { kind: 'tell', id: 'carry', to: { at: { kind: 'carry', from: 0 } } },
        {
          kind: 'ask',
          id: 'tens',
          answer: '2*7+4',
          traps: { forgot: '2*7', early: '6*7', worth: '20*7+40' },
          then: { at: { kind: 'product', i: 1 } },
        },
        { kind: 'tell', id: 'finish', to: 'end' },
      ],
    },
    {
      id: 'a-zero-inside',
      beats: [
        {
          kind: 'tell',
          id: 'longer',
          scene: { problem: '408*6' },
          to: { at: { kind: 'carry', from: 0 } },
        },
        {
          kind: 'ask',
          id: 'zero',
          answer: '0*6+4',
          traps: { forgot: '0', six: '6+4' },
          then: { at: { kind: 'product', i: 1 } },
        },
        { kind: 'tell', id: 'hundreds', to: 'end' },
      ],
    },
    {
      id: 'your-turn',
      beats: [
        { kind: 'turn', id: 'finish-it', scene: { problem: '238*4' }, help: 'last' },
        { kind: 'turn', id: 'alone', scene: { problem: '576*3' }, help: 'blank' },
      ],
    },
    {
      id: 'why',
      beats: [
        {
          kind: 'choose',
          id: 'after',
          scene: { problem: '37*4' },
          to: { at: { kind: 'carry', from: 0 } },
          options: ['same', 'done', 'ones'],
          right: 'done',
          then: 'end',
        },
      ],
    },
    {
      id: 'check',
      beats: [
        { kind: 'ask', id: 'check-one', scene: { problem: '47*5' } },
        { kind: 'ask', id: 'check-two', scene: { problem: '609*7' } },
      ],
    },
  ],
};
