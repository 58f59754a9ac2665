import type { Fault } from '../../engine/problem/error.ts';
import { excerpt } from '../../engine/problem/excerpt.ts';
import { formatFactorial } from '../../engine/problem/format.ts';
import type { errors as english } from '../en/errors.ts';

const count = (value: number): string => value.toLocaleString('ru');

function describe(fault: Fault): string {
  switch (fault.reason) {
    case 'empty':
      return 'Введи пример, например 835 · 49.';
    case 'unexpected-character':
      return `Знак «${fault.typed}» здесь лишний. Нужны цифры и один из знаков + − · : !`;
    case 'missing-number':
      return 'Не хватает числа. Числа должны стоять по обе стороны от знака, например 835 · 49.';
    case 'missing-operator':
      return 'Не пропущен ли знак? Поставь между двумя числами плюс, минус, знак умножения или деления.';
    case 'unmatched-bracket':
      return 'У этой скобки нет пары. Каждую открытую скобку нужно закрыть.';
    case 'bad-number':
      return `В числе «${fault.typed}» разделители стоят не на месте. Оставь только цифры и не больше одной запятой.`;
    case 'unreadable-answer':
      return fault.typed
        ? `Не получается прочитать ответ «${fault.typed}». Запиши его так: 834; 31,75; 328 (ост. 2) или 0,1(6).`
        : 'Введи ответ, который нужно проверить.';
    case 'digit-outside-base':
      return `В системе с основанием ${fault.base} нет цифры «${fault.typed}». Есть только цифры от 0 до ${fault.base - 1}.`;
    case 'text-after-equals':
      return 'Введи только сам пример: после знака равенства ничего писать не нужно.';
    case 'digits-needs-factorial':
      return 'digits считает цифры одного факториала. Пиши так: digits(100!).';
    case 'mixed-operations':
      return 'За один раз можно выполнить только одно действие. Сначала вычисли одну часть, потом подставь ответ.';
    case 'two-operands-only':
      return 'Больше двух чисел сразу можно только складывать. Выполни действие с первыми двумя, потом подставь ответ.';
    case 'unknown-operation':
      return `Longhand не знает действия «${fault.typed}». Он умеет складывать, вычитать, умножать, делить и находить факториал.`;
    case 'scientific-notation':
      return 'В записи с буквой E, например 1,4E+45, часть цифр могла потеряться. Запиши все цифры числа.';
    case 'repeating-operand':
      return 'Бесконечную дробь нельзя записать столбиком. Сначала округли её.';
    case 'factorial-needs-whole':
      return 'Факториал есть только у нуля и натуральных чисел, например 5!';
    case 'unknown-series':
      return 'Выпиши все числа. Факториалы складывай по порядку, начиная с 1!, например 1! + … + 20!';
    case 'operand-too-long':
      return `Число слишком длинное. Наибольшее количество цифр — ${count(fault.limit)}.`;
    case 'too-many-addends':
      return `Слишком много слагаемых. Их может быть не больше ${count(fault.limit)}.`;
    case 'too-many-places':
      return `Слишком много знаков после запятой. Их может быть не больше ${count(fault.limit)}.`;
    case 'factorial-too-large': {
      const offer = fault.suggestion ? ` Чтобы узнать число цифр, введи ${fault.suggestion}.` : '';
      return `Слишком большое число: в ${formatFactorial(fault.operation, 'n')} n должно быть не больше ${count(fault.limit)}.${offer}`;
    }
    case 'divide-by-zero':
      return 'На ноль делить нельзя. Выбери другой делитель.';
    case 'too-many-steps':
      return `Шагов получится больше ${count(fault.limit)} — столько по одному не показать.`;
    case 'too-much-work':
      return 'Эти числа слишком длинные, чтобы показать решение по шагам.';
    case 'method-does-not-fit':
      return `Способ «${excerpt(fault.method)}» не подходит к этому примеру. Подходят: ${fault.fitting.join(', ')}.`;
    case 'short-operand-too-large':
      return `Для способа «${fault.method}» второе число должно быть не больше ${count(fault.limit)}. Выбери другой способ.`;
    case 'decimals-need-school-method':
      return `Способ «${fault.method}» — только для целых чисел. Для десятичных дробей подходят: ${fault.fitting.join(', ')}.`;
    case 'decimals-need-base-ten':
      return `Дроби можно показать только в десятичной системе, а не в системе с основанием ${fault.base}.`;
    case 'bad-option':
      return `У параметра ${excerpt(fault.option)} не бывает значения «${excerpt(fault.value)}». Можно выбрать: ${fault.allowed}.`;
    case 'bad-step':
      return `Шага «${excerpt(fault.step)}» нет. Шаги идут от 0 до ${fault.last}.`;
    case 'file-empty':
      return 'Во входных данных нет ни одного числа.';
    case 'not-a-whole-number':
      return `«${fault.typed}» — не целое число.`;
    case 'not-a-count':
      return `Первым должно идти количество тестов, а здесь стоит ${fault.typed}.`;
    case 'too-few-cases':
      return `Заявлено тестов: ${fault.count}, а найдено только ${fault.found}.`;
    case 'too-many-cases':
      return `Заявлено тестов: ${fault.count}, но здесь есть лишние числа.`;
    case 'unpaired-number':
      return 'В этом тесте одно число, а нужно два.';
    case 'in-line':
      return `Строка ${fault.line}: ${describe(fault.cause)}`;
  }
}

export const errors: typeof english = { describe };
