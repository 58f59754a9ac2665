// `a除以b` is a ÷ b. `a除b` means b ÷ a, so a bare 除 never stands between two numbers.

import type { Catalogue } from '../catalogue.ts';
import { amount, placeName } from './places.ts';

export const division: Catalogue['division'] = {
  take: (part, divisor) => `从被除数的最高位看起，看到${amount(part)}，就够除以${divisor}了。`,
  takeWhole: (part) => `先看整数部分，是${amount(part)}。`,
  bringDown: (limb, part) => `把${limb}落下来，得${amount(part)}，接着除。`,
  takeNext: (limb, part) => `再多看一位，连同${limb}一起是${amount(part)}。`,
  appendZero: (part) => `被除数的各位都除完了，添0继续除，得${amount(part)}。`,
  point: () => '整数部分除完了，接下来是十分位，先在商里点上小数点。',

  guess: (part, divisor, guess) =>
    `看开头的数字试商：${part}里大约有${guess.figure}个${divisor}，试商${guess.figure}。`,
  guessCapped: (part, divisor, guess) =>
    `看开头的${part}和${divisor}试商。一位上最多商${guess.figure}，就试商${guess.figure}。`,
  fits: (part, divisor, count, place) =>
    `${part}里最多有${count.figure}个${divisor}，在商的${placeName(place)}上写${count.figure}。`,
  checkFits: (multiple, part) => `用商乘除数。${multiple}不比${part}大，够减。`,
  checkTooBig: (multiple, part) => `用商乘除数。${multiple}比${part}大，说明商大了。`,
  correct: (guess) => `调商：把商调小1，改商${guess}。`,
  subtract: (left, divisor) => `相减，余${amount(left)}。余下的${left.figure}比除数${divisor}小。`,
  subtractAll: '相减，这一部分正好除完。',
  zero: (part, divisor, place) => `${part}除以${divisor}不够商1，在商的${placeName(place)}上写0。`,
  remainder: (left, divisor) => `各位都除完了，${left}比除数${divisor}小，所以余数是${left}。`,
  period: (left, length) =>
    `余数${left}又出现了，所以商的最后${length === 1 ? '一' : length}位会不断重复，这就是循环节。`,
  cutOff: (places) => `还没有除尽，我们只算到${places === 0 ? '个位' : `小数点后第${places}位`}。`,

  shortStep: (part, divisor, limb, left) =>
    `${amount(part)}除以${divisor}，得${amount(limb)}${left ? `，余${left}` : ''}。`,
  pass: (left, part) => `把余下的${amount(left)}和下一位合起来，是${amount(part)}。`,

  pad: (divisor, padded, worth) =>
    `在${divisor}后面添0，和被除数左对齐。每减去一个${padded}，商就加${worth}。`,
  noPadding: (divisor) => `${divisor}后面没有位置添0。每减一次，商就加1。`,
  slide: (padded, worth) => `除数向右移一位。现在每减去一个${padded}，商就加${worth}。`,
  trialFits: (padded, count) => `够减，就减去${padded}。已经减了${count.figure}次。`,
  trialFails: (padded, count, place) =>
    `减${padded}不够减。一共减了${count.figure}次，所以商的${placeName(place)}是${count.figure}。`,
};
