/** The words for the code panel. */
export const code = {
  language: 'Programming language',
  copy: 'Copy',
  download: 'Download',
  wholeProgram: 'The whole program, which reads a judge’s input',
  showProgram: 'Show the whole program',
  runToLine: 'Run on to this line',
  notices: {
    running: 'Running on to that line…',
    neverAgain: 'No later step stops at that line.',
    copied: 'The whole program is copied.',
    copyRefused: 'The browser did not allow copying. Use Download instead.',
  },
  /** For a step that has no line. */
  asides: {
    'set-up': 'Choose a line with a dot to run on to it.',
    decimals: 'No line for this step: the program works with whole numbers.',
    zeros: 'No line for this step: the program multiplies zeros like any other digit.',
    groups: 'No line for this step: the program takes two signed numbers at a time.',
  },
};
