/** The words for the lesson pages. */
export const course = {
  courses: {
    paper: {
      title: 'On paper',
      about: 'For ages 8 to 12. Learn each written method, and why it works.',
    },
    code: { title: 'In code', about: 'For programmers. Write your first big-integer program.' },
  },
  intro: 'Each lesson takes five to ten minutes.',
  kept: 'Your place is kept on this device.',
  allLessons: 'All lessons',
  sections: 'Parts of this lesson',
  start: 'Start',
  resume: 'Continue',
  finished: 'Finished',
  continueWith: (title: string): string => `Continue: ${title}`,
  partsDone: (done: number, all: number): string => `${done} of ${all} parts done`,
  lessonsDone: (done: number, all: number): string => `${done} of ${all} finished`,
  noSuchLesson: (id: string): string => `There is no lesson called “${id}”. Choose one below.`,
  noSuchSection: (id: string): string => `This lesson has no part called “${id}”.`,
  style: 'Written as in',
  codeLanguage: 'Programming language',

  yourAnswer: 'Your answer',
  check: 'Check',
  showMe: 'Show me',
  skip: 'Skip',
  finish: 'Finish',
  right: 'That’s right.',
  notYet: 'Not yet.',
  typeNumber: 'Type your answer as a number.',
  turnDone: 'You did it. Press Next when you are ready.',

  lessonFinished: 'Lesson finished',
  lessonEnd: 'The end of the lesson',
  partsLeft: 'These parts are still to do:',
  score: (own: number, all: number): string =>
    `Questions answered by yourself this time: ${own} of ${all}.`,
  practise: (skill: string): string => `Practice: ${skill}`,
  openJudge: 'Check more files in the judge',
  nextLesson: (title: string): string => `Next lesson: ${title}`,

  picture: 'Picture',
  counters: 'Place-value counters',
  countersTake: 'Take away',
  area: 'The product as an area',
  remainders: 'The remainders so far',

  task: {
    download: 'Download the input',
  },
};
