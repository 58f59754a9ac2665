import type { Catalogue } from '../catalogue.ts';

export const paper: Catalogue['paper'] = {
  columnTotals: '各位的和',
  product: '积',
  left: '现有',
  takeAway: '减去',
  nowLeft: '还剩',
  tooBig: '不够减',
  digits: '位数',
  willBeNegative: '得数是负数',
  withoutSigns: '去掉符号来算',
  groups: { positives: '正数部分', negatives: '负数部分', difference: '正数部分 − 负数部分' },
  timesCounter: '积 × 计数器',
  countDown: '计数器 − 1',
  totalPlus: (term) => `总和 + ${term}`,
  inDecimal: (equation) => `十进制：${equation}`,
  printed: (digits) => `已输出：${digits}`,
};
