import type { Script } from '../../script.ts';

const figure = 'Counters';

export const script: Script = {
  practice: ['add-one-carry', 'add-carry-chain'],
  sections: [
    {
      id: 'question',
      beats: [
        { kind: 'tell', id: 'stickers', scene: { problem: '47+38', figure } },
        { kind: 'tell', id: 'counters' },
      ],
    },
    {
      id: 'ten-ones',
      beats: [
        { kind: 'tell', id: 'ones', to: { at: { kind: 'column', at: 0 } } },
        { kind: 'tell', id: 'swap', to: { at: { kind: 'carry', from: 0 } } },
        {
          kind: 'ask',
          id: 'tens',
          answer: '1+4+3',
          traps: { forgot: '4+3', worth: '10+40+30' },
          then: 'end',
        },
      ],
    },
    {
      id: 'ten-tens',
      beats: [
        { kind: 'tell', id: 'bigger', scene: { problem: '268+174', figure } },
        {
          kind: 'ask',
          id: 'stay',
          to: { at: { kind: 'column', at: 0 } },
          answer: '12-10',
          traps: { all: '8+4', carry: '1' },
          then: { at: { kind: 'carry', from: 0 } },
        },
        { kind: 'tell', id: 'full-again', to: { at: { kind: 'column', at: 1 } } },
        { kind: 'tell', id: 'hundred', to: { at: { kind: 'carry', from: 1 } } },
        { kind: 'tell', id: 'finish', to: 'end' },
      ],
    },
    {
      id: 'your-turn',
      beats: [
        { kind: 'turn', id: 'copy', scene: { problem: '56+27' }, help: 'shown' },
        { kind: 'turn', id: 'finish-it', scene: { problem: '385+247' }, help: 'last' },
        { kind: 'turn', id: 'alone', scene: { problem: '679+458' }, help: 'blank' },
      ],
    },
    {
      id: 'why',
      beats: [
        {
          kind: 'choose',
          id: 'small-one',
          scene: { problem: '352+281' },
          to: { at: { kind: 'carry', from: 1 } },
          options: ['one', 'ten', 'hundred'],
          right: 'hundred',
          then: 'end',
        },
      ],
    },
    {
      id: 'check',
      beats: [
        { kind: 'ask', id: 'check-one', scene: { problem: '65+29' } },
        { kind: 'ask', id: 'check-two', scene: { problem: '496+305' } },
      ],
    },
  ],
};
