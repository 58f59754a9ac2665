import type { Catalogue } from '../catalogue.ts';

const plurals = new Intl.PluralRules('ru');
const number = (value: number | bigint): string => value.toLocaleString('ru');

function counted(count: number | bigint, one: string, few: string, many: string): string {
  const form = plurals.select(Number(BigInt(count) % 100n));
  return `${number(count)} ${form === 'one' ? one : form === 'few' ? few : many}`;
}

export const memory: Catalogue['memory'] = {
  view: 'Вид',
  views: {
    arrays: 'Массивы',
    list: 'Список',
    variables: 'Переменные',
    grid: 'Таблица',
    chart: 'График',
  },
  order: 'Порядок разрядов',
  orders: { lowest: 'с младшего', highest: 'со старшего' },
  array: (name) => `Массив ${name}`,
  variables: 'Переменные',
  inBase: (base) => `значения по основанию ${base}`,
  along: { cells: 'Прокрутка ячеек', rows: 'Прокрутка строк' },
  lower: (name) => `${name}: к младшим`,
  higher: (name) => `${name}: к старшим`,

  list: 'Связный список, начиная с младшего разряда',
  node: (index, value) => `Узел ${index} хранит ${value}`,
  nodes: (count) => counted(count, 'узел', 'узла', 'узлов'),
  grid: 'Произведения a[i] × b[j]. Каждая диагональ складывается в одну ячейку массива c.',

  chart: 'Число десятичных цифр n! в зависимости от n',
  digitsAxis: 'цифр',
  exact: 'Вычислено',
  stirling: 'Оценка Стирлинга',
  wrongFrom: (type, n) => `${type}: ошибка с ${n}!`,
  infiniteFrom: (n) => `Infinity с ${n}!`,
  hasDigits: (what, digits) => `В числе ${what} — ${counted(digits, 'цифра', 'цифры', 'цифр')}`,

  machine: 'Машина',
  cellType: 'Тип ячейки',
  cellTypes: { exact: 'Без предела', int32: '32 бита', int64: '64 бита', double: 'double' },
  length: 'Длина массива',
  anyLength: 'любая',
  badLength: (most) => `Длина должна быть целым числом от 1 до ${number(most)}.`,
  invitation: 'Выберите тип ячейки или длину массива и посмотрите, где такая программа сломается.',
  searching: 'Проверяем каждый шаг…',
  fits: 'На этой машине переполнения нет.',
  overflowsAt: (step) => `Переполнение на шаге ${number(step)}`,
  doesNotFit: (what, type) => `${what} не помещается в ячейку типа «${type}».`,
  tooLong: {
    operand: 'Исходное число',
    result: 'Результат',
    intermediate: 'Промежуточное значение',
  },
  needsCells: (what, needed, cells) =>
    `${what} занимает ${counted(needed, 'ячейку', 'ячейки', 'ячеек')}, а длина массива — ${number(cells)}.`,
  trueValue: 'Верное значение',
  heldValue: 'В программе',
  oneVariable: (type, n) => `А в одной переменной типа «${type}» уже ${n}! получится неверным.`,
};
