import type { answer as english } from '../en/answer.ts';

const PLURALS = new Intl.PluralRules('ru');

const number = (value: number): string => value.toLocaleString('ru');
const duration = (ms: number): string =>
  ms < 1000 ? `${number(Math.ceil(ms))} мс` : `${number(Math.round(ms / 100) / 10)} с`;

function counted(count: number, one: string, few: string, many: string): string {
  const forms: Partial<Record<Intl.LDMLPluralRule, string>> = { one, few };
  return `${number(count)} ${forms[PLURALS.select(count)] ?? many}`;
}

export const answer: typeof english = {
  calculating: 'Идёт вычисление…',
  progress: 'Ход вычисления',
  cancel: 'Отменить',
  cancelled: 'Отменено.',
  ready: 'Ответ готов.',
  again: 'Начать заново',
  failed: (detail) =>
    `Вычисление прервалось. Возможно, не хватило памяти или нет подключения к сети. ${detail}`,
  took: (ms) => `Вычислено за ${duration(ms)}`,
  digits: (count) => counted(count, 'цифра', 'цифры', 'цифр'),
  parts: {
    quotient: 'Частное',
    whole: 'Целая часть',
    fraction: 'После запятой',
    lead: 'До периода',
    period: 'Период',
    remainder: 'Остаток',
  },
  goesOn: 'Здесь деление остановлено. Цифры идут и дальше.',
  inDecimal: (base) => `Ответ записан в десятичной системе, а не по основанию ${base}.`,
  allDigits: 'Все цифры',
  showAll: 'Показать все цифры',
  copy: 'Копировать',
  copied: 'Скопировано.',
  copyFailed: 'Браузер не дал скопировать. Нажмите «Скачать».',
  download: 'Скачать',
  smaller: (problem) => `Разобрать по шагам пример поменьше: ${problem}`,

  task: 'Задача',
  tasks: {
    add: 'Сложение: a + b',
    sub: 'Вычитание: a − b',
    mul: 'Умножение: a · b',
    div: 'Деление: a : b',
    factorial: 'Факториал: n!',
    'factorial-sum': 'Сумма: 1! + … + n!',
    'factorial-digits': 'Число цифр в n!',
  },
  formats: {
    pairs: 'Два числа или число примеров T, а за ним T пар.',
    singles: 'По одному n на пример, до конца файла.',
    counted: 'Число примеров T, а за ним T значений n.',
  },
  withRemainder: 'Выводить и остаток',
  input: 'Входные данные',
  inputHint: 'Вставьте сюда входные данные или перетащите файл.',
  example: 'Взять образец',
  chooseFile: 'Выбрать файл…',
  pastedText: 'Вставленный текст',
  tooLongToEdit: (size) =>
    `${number(Math.round(size / 1000))} КБ: слишком много, чтобы править здесь`,
  remove: 'Убрать',
  tooLarge: (name, megabytes) =>
    `Файл «${name}» больше ${megabytes} МБ и слишком велик для этой страницы. Такие данные читает команда «longhand judge».`,
  unreadable: (name) => `Не удалось прочитать «${name}». Может быть, это папка?`,
  emptyFile: (name) => `Файл «${name}» пуст.`,
  outputTooLong: (limit) =>
    `Вывод будет длиннее ${number(limit)} символов и не поместится на странице. Его напечатает команда «longhand judge».`,
  showLine: 'Показать строку',
  answers: 'Ответы',
  noAnswers: 'Здесь появятся примеры и верные ответы к ним.',
  cases: (count) => counted(count, 'пример', 'примера', 'примеров'),
  caseList: 'Примеры',
  goToCase: 'Найти пример',
  steps: 'Шаги',
  stepsOfCase: (index) => `Шаги примера ${number(index)}`,

  yourOutput: 'Ваш вывод',
  outputHint: 'Вставьте вывод своей программы или перетащите файл.',
  compareHint: 'Добавьте вывод своей программы, чтобы найти первый неверный ответ и цифру в нём.',
  mendInput: 'Вывод будет проверен, когда удастся прочитать входные данные.',
  allRight: (cases) =>
    cases === 1 ? 'Ответ верный.' : `Все ответы верны: ${number(cases)} из ${number(cases)}.`,
  wrongCase: (index, line) =>
    `Ошибка в примере ${number(index)}, в строке ${number(line)} вашего вывода.`,
  missingCase: (index) => `Вывод обрывается: нет ответа на пример ${number(index)}.`,
  extraLine: (line, text) =>
    `Все ответы верны, но в строке ${number(line)} есть лишнее: «${text}».`,
  expected: 'Верно',
  yours: 'У вас',
  partsAt: (position, expected, given) =>
    `Первое отличие — в ${number(position)}-м символе слева.` +
    (given === expected
      ? ''
      : ` У вас ${counted(given, 'символ', 'символа', 'символов')}, а нужно ${number(expected)}.`),
  openSteps: 'Показать шаги',
  causes: {
    noSwap:
      'Похоже, большее число вычитается из меньшего, и последний заём теряется. Сначала сравните числа, поменяйте их местами и выведите минус.',
    overwritten:
      'Похоже, в c[i + j] стоит = вместо +=. В одну ячейку попадает несколько произведений, их нужно складывать.',
    carryCut:
      'Похоже, от последнего переноса сохраняется только одна цифра. Их может быть несколько, поэтому нужен цикл.',
    cell32:
      'Похоже, внутри цикла переполняется 32-битное целое. Перейдите к 64 битам до умножения или уменьшите основание.',
    cell64:
      'Похоже, сумма произведений переполняет 64-битную ячейку. Делайте перенос сразу или уменьшите основание.',
    leadingZeros:
      'Похоже, выведены нули из старших ячеек массива. Сначала уберите их, но для нуля оставьте одну цифру.',
    minusZero: 'Похоже, у нуля остался минус. Если результат равен 0, уберите знак.',
    sign: 'Неверен только знак. Сначала определите его, а потом работайте с модулями.',
    reversed: 'Похоже, массив выведен с младшего разряда. Начинайте со старшего.',
    noRemainder: 'Частное верное. Выведите за ним через пробел остаток.',
    extraText: 'В строке есть верный ответ, но есть и лишнее. Выводите только ответ.',
    floating:
      'Похоже на число с плавающей точкой: оно хранит не больше 16–17 цифр. Нужен массив цифр.',
  },
};
