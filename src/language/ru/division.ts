import type { Catalogue } from '../catalogue.ts';
import type { Amount } from '../place.ts';
import { amount, counted, formFor, ofPlace, MARKS } from './places.ts';

function times({ figure, count }: Amount): string {
  return `${figure} ${formFor(count, ['раз', 'раза', 'раз'])}`;
}

export const division: Catalogue['division'] = {
  take: (part, divisor) =>
    `Беру цифры слева, пока не поместится ${divisor}. Первое неполное делимое — ${amount(part)}.`,
  takeWhole: (part) => `Начинаю с целой части: это ${amount(part)}.`,
  bringDown: (limb, part) => `Сношу ${limb}. Следующее неполное делимое — ${amount(part)}.`,
  takeNext: (limb, part) =>
    `Беру и следующую цифру, ${limb}. Получаю ${amount(part, 'accusative')}.`,
  appendZero: (part) =>
    `Цифры делимого кончились, приписываю 0. Получаю ${amount(part, 'accusative')}.`,
  point: (mark) =>
    `Деление целой части закончено, дальше идут десятые. Ставлю в частном ${MARKS[mark].accusative}.`,

  guess: (part, divisor, guess) =>
    `Смотрю на первые цифры: ${divisor} помещается в ${part} примерно ${times(guess)}. Пробная цифра — ${guess.figure}.`,
  guessCapped: (part, divisor, guess) =>
    `Смотрю на первые цифры: ${part} и ${divisor}. Цифры больше ${guess.figure} не бывает, поэтому пробую ${guess.figure}.`,
  fits: (part, divisor, count, place) =>
    `Сколько раз ${divisor} помещается в ${part}? ${times(count)}. Пишу ${count.figure} в частном, в разряде ${ofPlace(place)}.`,
  checkFits: (multiple, part) =>
    `Проверяю умножением: ${multiple} не больше, чем ${part}. Цифра подходит, можно вычитать.`,
  checkTooBig: (multiple, part) =>
    `Проверяю умножением: ${multiple} больше, чем ${part}. Пробная цифра слишком велика.`,
  correct: (guess) => `Уменьшаю пробную цифру на 1 и пробую ${guess}.`,
  subtract: (left, divisor) =>
    `Вычитаю, в остатке ${amount(left)}. Сравниваю остаток с делителем: ${left.figure} меньше, чем ${divisor}.`,
  subtractAll: 'Вычитаю. Эта часть разделилась без остатка.',
  zero: (part, divisor, place) =>
    `${divisor} не помещается в ${part} ни разу. Пишу 0 в частном, в разряде ${ofPlace(place)}.`,
  remainder: (left, divisor) =>
    `Единицы разделены, а ${left} меньше, чем ${divisor}. Значит, ${left} — это остаток.`,
  period: (left, length) =>
    `Остаток ${left} уже был, значит, цифры будут повторяться без конца. В периоде ${counted(length, ['цифра', 'цифры', 'цифр'])}.`,
  cutOff: (places) =>
    `Делить можно и дальше, но я оставляю ${places === 0 ? 'только целую часть' : counted(places, ['десятичный знак', 'десятичных знака', 'десятичных знаков'])}.`,

  shortStep: (part, divisor, limb, left) =>
    `Делю ${amount(part, 'accusative')} на ${divisor}, получаю ${amount(limb, 'accusative')}${left ? ` и ${left} в остатке` : ''}.`,
  pass: (left, part) =>
    `Остаток, ${amount(left, 'accusative')}, присоединяю к следующей цифре. Получаю ${amount(part, 'accusative')}.`,

  pad: (divisor, padded, worth) =>
    `Приписываю к ${divisor} нули, чтобы выровнять по левому краю. Каждое вычитание ${padded} добавляет к частному ${worth}.`,
  noPadding: (divisor) =>
    `Приписать нули к ${divisor} некуда. Каждое вычитание добавляет к частному 1.`,
  slide: (padded, worth) =>
    `Сдвигаю делитель на разряд вправо. Теперь каждое вычитание ${padded} добавляет к частному ${worth}.`,
  trialFits: (padded, count) => `${padded} помещается, вычитаю. Удалось вычесть ${times(count)}.`,
  trialFails: (padded, count, place) =>
    `${padded} вычесть нельзя. Удалось вычесть ${times(count)}, значит, в разряде ${ofPlace(place)} частного будет ${count.figure}.`,
};
