// Schoolbooks give these steps in the first person. A bare figure has no gender to agree with,
// so the verbs around it are in the present tense.

import type { Catalogue } from '../catalogue.ts';
import type { Amount, Place } from '../place.ts';
import { amount, counted, nounOf, ofPlace, type Case } from './places.ts';

function zeros(count: number): string {
  return counted(count, ['ноль', 'нуля', 'нулей']);
}

/** A place without a name is mentioned once in a sentence, not with every number. */
function brief(value: Amount, form: Case = 'accusative'): string {
  return nounOf(value.place) ? amount(value, form) : value.figure;
}

function split(total: Amount, moved: Amount, kept: Amount): string {
  if (!nounOf(total.place)) return `${total.figure} не помещается в один разряд.`;
  return `${amount(total)} — это ${amount(moved)} и ${amount(kept)}.`;
}

function addends(place: Place | undefined): string {
  return nounOf(place)?.plural ?? `цифры ${place ? `разряда ${ofPlace(place)}` : 'этого разряда'}`;
}

function into(place: Place | undefined): string {
  return place ? `в разряд ${ofPlace(place)}` : 'в следующий разряд';
}

function below(place: Place | undefined): string {
  const name = nounOf(place);
  return name ? ` под ${name.instrumental}` : place ? ` ${into(place)}` : '';
}

export const columns: Catalogue['columns'] = {
  sum: (total) => `Складываю ${addends(total.place)}. Получаю ${brief(total)}.`,
  sumWithCarry: (total, carry) =>
    `Складываю ${addends(total.place)}, да ещё ${carry} в уме. Получаю ${brief(total)}.`,
  nothingToAdd: (total) => `Прибавлять нечего, просто сношу ${amount(total, 'accusative')}.`,

  carry: (total, moved, kept) =>
    `${split(total, moved, kept)} ${kept.figure} пишу${below(kept.place)}, ${moved.figure} запоминаю.`,
  carryAside: (total, moved, kept) =>
    `${split(total, moved, kept)} ${kept.figure} пишу, ${moved.figure} запоминаю.`,
  carryOnto: (total, moved, kept, next) =>
    `${split(total, moved, kept)} ${kept.figure} оставляю, ${moved.figure} переношу ${into(moved.place)}: там теперь ${next}.`,
  lastCarry: (limb) => `Остаётся только ${limb.figure} в уме. Пишу ${into(limb.place)}.`,
  longCarry: (carry, limb, rest) =>
    `Перенос ${carry} не помещается в ${limb.place ? `разряд ${ofPlace(limb.place)}` : 'один разряд'}. ${limb.figure} пишу, ${rest} переношу дальше.`,

  product: (x, y, value) =>
    `Умножаю ${amount(x, 'accusative')} на ${amount(y, 'accusative')}, получаю ${amount(value, 'accusative')}.`,
  plusCarry: (carry, total) => `Да ещё ${carry} в уме — всего ${brief(total, 'nominative')}.`,
  totalStarts: (place) => `Пишу ${into(place)}.`,
  totalGrows: (place, total) => `Сумма в разряде ${ofPlace(place)} теперь ${total}.`,
  totalStays: (place, total) => `Сумма в разряде ${ofPlace(place)} по-прежнему ${total}.`,

  row: (y) => `Нахожу неполное произведение: умножаю на ${amount(y, 'accusative')}.`,
  placeholders: (count) => `Сначала пишу ${zeros(count)}, чтобы начать с нужного разряда.`,
  rowStartsUnder: (y) => `Начинаю писать под цифрой ${y}.`,
  zeroRow: (y) =>
    `При умножении на ${amount(y, 'accusative')} получается 0. Пишу в этой строке только 0.`,
  setAside: (count) =>
    `Оставляю в стороне ${count === 1 ? 'ноль' : zeros(count)} справа и сначала умножаю без ${count === 1 ? 'него' : 'них'}.`,
  appendZeros: (count) =>
    count === 1
      ? 'Приписываю к произведению ноль, который остался в стороне.'
      : `Возвращаюсь к нулям, которые остались в стороне: приписываю к произведению ${zeros(count)}.`,

  longerOnTop: 'Сравниваю числа. В верхнем больше цифр, значит, оно больше и можно вычитать.',
  longerBelow: 'Сравниваю числа. В нижнем больше цифр, значит, оно больше.',
  biggerOnTop: (top, bottom) =>
    `Сравниваю слева направо: ${top} больше, чем ${bottom}. Верхнее число больше, можно вычитать.`,
  biggerBelow: (top, bottom) =>
    `Сравниваю слева направо: ${top} меньше, чем ${bottom}. Значит, нижнее число больше.`,
  equal: 'Сравниваю числа. Они равны, значит, получится 0.',
  swap: 'Меняю числа местами, чтобы большее было сверху. Ответ будет отрицательным.',

  cannotTake: (top, bottom) => `Из ${top} нельзя вычесть ${bottom}.`,
  cannotLendAndTake: (top, bottom) =>
    `Из ${top} нельзя вычесть занятую 1${bottom ? ` и ещё ${bottom}` : ''}.`,
  lookFurther: 'В соседнем разряде 0, иду дальше влево.',
  regroup: (one, ten) =>
    `Занимаю ${amount(one, 'accusative')} и размениваю на ${amount(ten, 'accusative')}.`,
  exchange: (one, ten) =>
    `Размениваю ${amount(one, 'accusative')} на ${amount(ten, 'accusative')}.`,
  borrowWithDot: (one, ten) =>
    `Занимаю ${amount(one, 'accusative')}, это ${amount(ten)}, и ставлю точку.`,
  zeroWillBorrow: 'Слева 0, ему тоже придётся занять.',
  addToBoth: (one, ten) =>
    `Добавляю сверху ${amount(ten, 'accusative')}, а снизу ${amount(one, 'accusative')}. Разность не меняется.`,
  countUpFurther: (bottom, top, target, next) =>
    `От ${bottom} до ${top} не досчитать, считаю до ${target}. Взамен пишу маленькую 1 в разряде ${ofPlace(next)}.`,

  takeAway: (top, bottom, value) =>
    `Из ${amount(top, 'genitive')} вычитаю ${brief(bottom)}, получаю ${brief(value)}.`,
  nothingToTake: (value) => `Вычитать нечего, просто сношу ${amount(value, 'accusative')}.`,
  dotCountsAs: (digit, value) => `Над ${digit} точка: здесь заняли 1, остаётся ${value}.`,
  dotAndBorrowCountAs: (digit, value) =>
    `Над ${digit} точка: из того, что заняли слева, 1 уже отдали. Остаётся ${value}.`,
  oneJoins: (bottom, value) => `${bottom} и маленькая 1 — это ${value}.`,
  countUp: (bottom, top, value) =>
    `Считаю от ${brief(bottom, 'genitive')} до ${brief(top, 'genitive')}: нужно добавить ${amount(value, 'accusative')}.`,

  trim: (count) =>
    count === 1
      ? 'Ноль в начале числа ничего не меняет, его не пишут.'
      : 'Нули в начале числа ничего не меняют, их не пишут.',
};
