import type { course as english } from '../en/course.ts';

export const course: typeof english = {
  courses: {
    paper: { title: '纸上算', about: '适合 8 到 12 岁。学会列竖式，也明白其中的道理。' },
    code: { title: '编程算', about: '适合学编程的同学。写出你的第一个高精度程序。' },
  },
  intro: '每课五到十分钟。',
  kept: '学习进度保存在这台设备上。',
  allLessons: '全部课程',
  sections: '本课的小节',
  start: '开始',
  resume: '继续',
  finished: '已学完',
  continueWith: (title) => `继续学习：${title}`,
  partsDone: (done, all) => `共 ${all} 节，已完成 ${done} 节`,
  lessonsDone: (done, all) => `共 ${all} 课，已学完 ${done} 课`,
  noSuchLesson: (id) => `没有“${id}”这一课，请从下面选一课。`,
  noSuchSection: (id) => `本课没有“${id}”这一节。`,
  style: '竖式写法',
  codeLanguage: '编程语言',

  yourAnswer: '你的答案',
  check: '检查',
  showMe: '看答案',
  skip: '跳过',
  finish: '完成',
  right: '答对了！',
  notYet: '再想一想。',
  typeNumber: '请填一个数。',
  turnDone: '做完了！准备好就点“下一步”。',

  lessonFinished: '这一课学完了',
  lessonEnd: '本课到这里结束',
  partsLeft: '这几节还没有完成：',
  score: (own, all) => `这次做了 ${all} 道题，你自己答对了 ${own} 道。`,
  practise: (skill) => `练一练：${skill}`,
  openJudge: '到评测页检查更多文件',
  nextLesson: (title) => `下一课：${title}`,

  picture: '图',
  counters: '数位表上的圆片',
  countersTake: '要减去',
  area: '用面积表示乘积',
  remainders: '已经出现的余数',

  task: {
    download: '下载输入文件',
  },
};
