import type { Script } from '../../script.ts';

export const script: Script = {
  practice: ['div-exact', 'div-corrected-guess', 'div-inner-zero'],
  sections: [
    { id: 'question', beats: [{ kind: 'tell', id: 'cards', scene: { problem: '852/3' } }] },
    {
      id: 'four-moves',
      beats: [
        { kind: 'tell', id: 'hundreds', to: { at: { kind: 'estimate', at: 2 } } },
        { kind: 'tell', id: 'left', to: { at: { kind: 'subtract', at: 2 } } },
        { kind: 'tell', id: 'down', to: { at: { kind: 'bring-down', at: 1 } } },
        {
          kind: 'ask',
          id: 'tens',
          answer: '24/3',
          traps: { small: '7', big: '9' },
          then: { at: { kind: 'subtract', at: 1 } },
        },
        { kind: 'tell', id: 'ones', to: 'end' },
      ],
    },
    {
      id: 'guessing',
      beats: [
        {
          kind: 'tell',
          id: 'guess',
          scene: { problem: '165/23' },
          to: { at: { kind: 'estimate' } },
        },
        {
          kind: 'ask',
          id: 'too-big',
          to: { at: { kind: 'check', fits: false } },
          answer: '8-1',
          traps: { up: '8+1' },
          then: { at: { kind: 'check', fits: true } },
        },
        { kind: 'tell', id: 'remainder', to: 'end' },
      ],
    },
    {
      id: 'a-zero',
      beats: [
        {
          kind: 'ask',
          id: 'none',
          scene: { problem: '624/6' },
          to: { before: { kind: 'zero' } },
          answer: '0',
          traps: { flipped: '6/2', next: '24/6' },
          then: { at: { kind: 'zero' } },
        },
        { kind: 'tell', id: 'go-on', to: 'end' },
      ],
    },
    {
      id: 'your-turn',
      beats: [
        { kind: 'turn', id: 'finish-it', scene: { problem: '96/4' }, help: 'last' },
        { kind: 'turn', id: 'alone', scene: { problem: '149/24' }, help: 'blank' },
      ],
    },
    {
      id: 'why',
      beats: [
        {
          kind: 'choose',
          id: 'keep',
          scene: { problem: '816/4' },
          to: 'end',
          options: ['nothing', 'place', 'end'],
          right: 'place',
        },
      ],
    },
    {
      id: 'check',
      beats: [
        { kind: 'ask', id: 'check-one', scene: { problem: '915/3' } },
        { kind: 'ask', id: 'check-two', scene: { problem: '156/26' } },
      ],
    },
  ],
};
