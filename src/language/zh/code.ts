import type { code as english } from '../en/code.ts';

export const code: typeof english = {
  language: '编程语言',
  copy: '复制',
  download: '下载',
  wholeProgram: '完整程序，可读取评测题格式的输入',
  showProgram: '查看完整程序',
  runToLine: '运行到这一行',
  notices: {
    running: '正在运行到那一行……',
    neverAgain: '后面的步骤不会再停在那一行。',
    copied: '已复制完整程序。',
    copyRefused: '浏览器不允许复制，请改用“下载”。',
  },
  asides: {
    'set-up': '点选带圆点的一行，就能运行到那里。',
    decimals: '这一步没有对应的代码：程序只处理整数。',
    zeros: '这一步没有对应的代码：程序把 0 当作普通数字来乘。',
    groups: '这一步没有对应的代码：程序每次只处理两个带符号的数。',
  },
};
