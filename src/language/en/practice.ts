import { counted } from './places.ts';

/** The words of the practice page, and for saved progress. */
export const practice = {
  skill: 'Skill',
  mix: 'Choose for me',
  size: 'Size of the numbers',
  digits: (count: number): string => counted(count, 'digit'),
  another: 'New problem',
  next: 'Next problem',
  afterSlip: 'Picked to help with a recent slip.',
  tally: (right: number, tried: number): string => `Without a slip: ${right} of ${tried}`,
  progress: 'Progress',
  talliesMean: 'Problems done without a slip, out of all those tried.',

  savedProgress: 'Saved progress',
  onThisDevice: 'Progress stays on this device. Export it to keep a copy or to take it to another.',
  export: 'Export',
  import: 'Import',
  reset: 'Reset',
  saveDamaged: 'Save the damaged data',
  confirmReset:
    'Erase all progress on this device, in practice and in lessons? This cannot be undone.',
  keep: 'Keep it',
  erase: 'Erase everything',
  storage: {
    blocked:
      'This browser does not let Longhand save. Export your progress before you close the page.',
    full: 'The browser’s storage is full, so new progress is not saved. Export it before you close the page.',
    damaged:
      'Some saved progress was damaged. What could be read is kept, and the damaged data is set aside.',
    newer:
      'A newer Longhand saved the progress on this device, and it is left as it is. Export what you do here before you close the page.',
  },
  outcomes: {
    merged: 'The file’s progress has been added to yours.',
    partly: 'The file is damaged. What could be read has been added to your progress.',
    newer: 'That file is from a newer Longhand. Nothing was changed.',
    unreadable: 'That is not a Longhand progress file. Nothing was changed.',
    erased: 'Progress has been erased.',
    notErased: 'This page starts afresh, but what is saved on the device was not erased.',
  },
};
