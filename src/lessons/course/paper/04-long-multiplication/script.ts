import type { Script } from '../../script.ts';

export const script: Script = {
  practice: ['mul-long'],
  sections: [
    {
      id: 'question',
      beats: [
        { kind: 'tell', id: 'seats', scene: { problem: '34*26', figure: 'Area' }, cue: 'whole' },
        { kind: 'tell', id: 'strips', cue: 'rows' },
        { kind: 'ask', id: 'twenty', cue: 'rows', answer: '34*20', traps: { two: '34*2' } },
      ],
    },
    {
      id: 'two-rows',
      beats: [
        { kind: 'tell', id: 'first-row', to: { at: { kind: 'row' } } },
        { kind: 'tell', id: 'first-work', to: { before: { kind: 'row' } } },
        { kind: 'tell', id: 'second-row', to: { at: { kind: 'row' } } },
        { kind: 'tell', id: 'second-work', to: { before: { kind: 'column' } } },
      ],
    },
    {
      id: 'add-the-rows',
      beats: [
        { kind: 'ask', id: 'total', traps: { unshifted: '204+68' } },
        { kind: 'tell', id: 'pieces' },
      ],
    },
    {
      id: 'your-turn',
      beats: [
        { kind: 'turn', id: 'finish-it', scene: { problem: '42*23' }, help: 'last' },
        { kind: 'turn', id: 'alone', scene: { problem: '57*32' }, help: 'blank' },
      ],
    },
    {
      id: 'why',
      beats: [
        {
          kind: 'choose',
          id: 'shift',
          scene: { problem: '21*43' },
          to: { before: { kind: 'column' } },
          options: ['tidy', 'bigger', 'tens'],
          right: 'tens',
          then: 'end',
        },
      ],
    },
    {
      id: 'check',
      beats: [
        { kind: 'ask', id: 'check-one', scene: { problem: '31*12' } },
        { kind: 'ask', id: 'check-two', scene: { problem: '46*35' } },
      ],
    },
  ],
};
