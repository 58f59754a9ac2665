import type { Catalogue } from '../catalogue.ts';

const SUBTRACTING = '相同数位对齐，从最右边的一位减起。';

export const framing: Catalogue['framing'] = {
  opening: {
    add: '相同数位对齐，从最右边的一位加起。',
    'sub-regroup': SUBTRACTING,
    'sub-borrow': SUBTRACTING,
    'mul-rows': '用第二个乘数每一位上的数，分别去乘第一个乘数。',
    'mul-deferred': '两个数的各位两两相乘，按数位累加，最后统一进位。',
    'mul-eager': '两个数的各位两两相乘，按数位累加，边乘边进位。',
    'mul-short': '从最右边起，用整个第二个乘数去乘第一个乘数的每一位。',
    'div-long': '从最高位除起：一商，二乘，三减，再落下一位。',
    'div-short': '从最高位起一位一位地除，余下的数和下一位合起来再除。',
    'div-subtract': '数一数能减去多少个除数：先大批地减，再小批地减。',
    factorial: '从1乘到这个数，每次乘一个因数。',
    'factorial-list': '每次乘一个因数。积每多一位，链表就增加一个结点。',
    'factorial-countdown': '乘上计数器，再把计数器减1，直到它变成1。',
    'factorial-sum': '由前一个阶乘算出下一个，再累加到总和里。',
    'factorial-digits': '由一个数的对数可以知道它有几位。n!的对数用斯特林公式来算。',
  },
  betweenSentences: '',
  openingWithDecimals: () => '先按整数乘法算出积，最后再点小数点。',
  inBase: (base) => `（${base}进制）`,
  answerIs: (answer) => `答案是${answer}。`,
  answerInDecimalIs: (answer) => `写成十进制，答案是${answer}。`,

  cut: (text, at, width) =>
    `从字符串右端截取最多${width}个数字，把“${text}”存入下标为${at}的单元。`,
  printTop: '最高位的单元直接输出。',
  print: (width) => `这个单元正好有${width}个数字，直接输出。`,
  printPadded: (width) => `这个单元要在前面补0，凑足${width}个数字，否则会丢掉数位。`,

  sameSigns: '同号得正。去掉符号来算。',
  differentSigns: '异号得负。先去掉符号来算。',
  zeroHasNoSign: '有一个数是0，得数不带符号。去掉符号来算。',
  addMagnitudes: '减去一个负数，等于加上它的相反数，所以做加法。',
  addNegatives: '每个数都让结果往负的方向走。先去掉符号相加，最后添上负号。',
  subtractMagnitudes: '一个数是加，另一个数是减，所以做减法。',
  groups: {
    positives: '有正数也有负数。先把正数加起来。',
    negatives: '把负数去掉负号，再加起来。',
    difference: '再用正数部分减去负数部分（不带负号）。',
  },
  negate: '最后在前面添上负号。',
  negateBoth: '最后在前面添上负号。余数的符号和被除数相同。',
  negateRemainder: '余数的符号和被除数相同，所以给余数添上负号。',

  align: () => '小数点已经对齐，得数的小数点也要和它们对齐。',
  alignPadded: () => '在空位上添0，数的大小不变。得数的小数点要和上面的对齐。',
  scale: (places) => `被除数和除数的小数点同时向右移动${places}位。除数变成整数，商不变。`,
  countPlaces: (places) =>
    `两个乘数一共有${places}位小数，就从积的右边起数出${places}位，点上小数点。`,

  start: '从1开始。',
  startIsAll: (n) => `没有要乘的数：${n}!等于1。`,
  startSum: '第一项是1!，所以总和从1开始。',
  emptySum: '没有要加的项。',
  factor: (k) => `现在的积是${k - 1}!，再乘${k}就得到${k}!。`,
  timesCounter: (counter) => `把现在的积乘上计数器的值${counter}。`,
  accumulate: (k) => `把${k}!加到总和里。`,
  decrement: '保留积，把计数器减1。',
  counterDone: '计数器已经减到1，积就算完了。',
  terms: {
    main: '第一项几乎就是整个对数。',
    root: '第二项增长得很慢。',
    correction: '斯特林公式的结果略微偏小，用这个修正项补上。',
    total: '合起来就是n!的对数。',
  },
  digitCount: '把对数向下取整，再加1，就是位数。',
  oneDigit: (n) => `${n}!等于1，只有一位，用不着公式。`,
};
