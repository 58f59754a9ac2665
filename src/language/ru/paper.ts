import type { Catalogue } from '../catalogue.ts';

export const paper: Catalogue['paper'] = {
  columnTotals: 'суммы',
  product: 'ответ',
  left: 'было',
  takeAway: 'вычитаю',
  nowLeft: 'осталось',
  tooBig: 'много',
  digits: 'число цифр',
  willBeNegative: 'Ответ будет отрицательным',
  withoutSigns: 'Считаю без знаков',
  groups: {
    positives: 'Положительные числа',
    negatives: 'Отрицательные числа',
    difference: 'Положительная часть − отрицательная',
  },
  timesCounter: 'произведение × счётчик',
  countDown: 'счётчик − 1',
  totalPlus: (term) => `сумма + ${term}`,
  inDecimal: (equation) => `В десятичной системе: ${equation}`,
  printed: (digits) => `Выведено: ${digits}`,
};
