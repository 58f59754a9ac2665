import type { answer as english } from '../en/answer.ts';

const number = (value: number): string => value.toLocaleString('zh');
const duration = (ms: number): string =>
  ms < 1000 ? `${number(Math.ceil(ms))} 毫秒` : `${number(Math.round(ms / 100) / 10)} 秒`;

export const answer: typeof english = {
  calculating: '正在计算……',
  progress: '进度',
  cancel: '取消',
  cancelled: '已取消。',
  ready: '答案算好了。',
  again: '重新计算',
  failed: (detail) => `计算中断了。可能是设备内存不足，或者没有联网。${detail}`,
  took: (ms) => `用时 ${duration(ms)}`,
  digits: (count) => `${number(count)} 位`,
  parts: {
    quotient: '商',
    whole: '整数部分',
    fraction: '小数点后',
    period: '循环节',
    remainder: '余数',
  },
  goesOn: '只除到这里，后面还有数字。',
  allDigits: '全部数字',
  showAll: '显示全部数字',
  close: '关闭',
  copy: '复制',
  copied: '已复制。',
  copyFailed: '浏览器不允许复制，请改用“下载”。',
  download: '下载',
  smaller: (problem) => `一步步看一道小一点的题：${problem}`,

  task: '题型',
  tasks: {
    add: '加法：a + b',
    sub: '减法：a − b',
    mul: '乘法：a × b',
    div: '除法：a ÷ b',
    factorial: '阶乘：n!',
    'factorial-sum': '阶乘之和：1! + … + n!',
    'factorial-digits': 'n! 的位数',
  },
  formats: {
    pairs: '两个数；或者先给组数 T，再给 T 对数。',
    singles: '每组一个 n，直到文件结束。',
    counted: '先给组数 T，再给 T 个 n。',
  },
  withRemainder: '同时输出余数',
  input: '输入',
  inputHint: '把评测输入粘贴到这里，或把文件拖进来。',
  example: '试试样例',
  chooseFile: '选择文件…',
  pastedText: '粘贴的文本',
  tooLongToEdit: (size) => `${number(Math.round(size / 1000))} kB：太长，不能在这里编辑`,
  remove: '移除',
  tooLarge: (name, megabytes) =>
    `“${name}”超过 ${megabytes} MB，本页面处理不了。更大的输入请用命令“longhand judge”。`,
  unreadable: (name) => `无法读取“${name}”。它是不是文件夹？`,
  outputTooLong: (limit) =>
    `输出会超过 ${number(limit)} 个字符，本页面放不下。请用命令“longhand judge”输出。`,
  showLine: '定位到这一行',
  answers: '标准输出',
  noAnswers: '每组数据和它的正确答案会显示在这里。',
  cases: (count) => `${number(count)} 组数据`,
  caseList: '各组数据',
  goToCase: '跳到第几组',
  steps: '步骤',
  stepsOfCase: (index) => `第 ${number(index)} 组的步骤`,

  yourOutput: '你的输出',
  outputHint: '粘贴你的程序的输出，或把文件拖进来。',
  compareHint: '给出你的程序的输出，就能找到最先出错的那一组和那一位。',
  mendInput: '输入能正确读取后，才会比对你的输出。',
  allRight: (cases) => (cases === 1 ? '答案正确。' : `${number(cases)} 组答案全部正确。`),
  wrongCase: (index, line) => `第 ${number(index)} 组错了，在你的输出的第 ${number(line)} 行。`,
  missingCase: (index) => `你的输出还没到第 ${number(index)} 组就结束了。`,
  extraLine: (line, text) => `每组都对，但你的输出从第 ${number(line)} 行起有多余内容：“${text}”。`,
  expected: '正确',
  yours: '你的',
  partsAt: (position, expected, given) =>
    `从左数第 ${number(position)} 个字符开始不同。` +
    (given === expected ? '' : `应有 ${number(expected)} 个字符，你的有 ${number(given)} 个。`),
  openSteps: '查看步骤',
  causes: {
    leadingZeros: '看起来是把数组高位的 0 也输出了。先去掉前导零，但结果是 0 时要保留一位。',
    minusZero: '看起来是给 0 加了负号。结果是 0 时要去掉符号。',
    sign: '只有符号错了。先确定符号，再用绝对值计算。',
    reversed: '看起来是从数组的最低位开始输出的。应从最高位开始。',
    noRemainder: '商是对的。还要在后面空一格输出余数。',
    extraText: '这一行有正确答案，但还有别的内容。只输出答案就行。',
    floating: '看起来用了浮点数，它最多只能保留约 16 位有效数字。请用数组存各位数字。',
  },
};
