import type { cli as english } from '../en/cli.ts';

export const cli: typeof english = {
  help: `Longhand показывает вычисления столбиком и длинную арифметику по шагам.

Запуск
  longhand [--port N] [--host H] [--no-open]   открыть приложение; порт 0 — любой свободный
  longhand "835*49"                            напечатать ответ; "-" читает стандартный ввод
  longhand "835*49" --show paper               показать решение
  longhand "804-267" --check 663               проверить ответ и объяснить ошибку
  longhand judge TASK [FILE] [--remainder]     решить входной файл задачи, по строке на тест

Примеры
  478+356   5003-1847   835*49   7546/23   100!   1!+...+20!   digits(100!)

Параметры
  --show WHAT    paper, steps, json, svg или latex
  --step N       вместе с --show: показать шаг N; 0 — запись примера
  --method ID    например mul-deferred; при ошибке перечисляются подходящие
  --base N       от 2 до 36 или степень десяти до 1000000000
  --style ID     us, uk, cn, ru, fr или de
  --lang ID      en, zh или ru
  --decimal      продолжать деление после запятой
  --places N     наибольшее число знаков частного после запятой (100)
  -h, --help     эта справка
  -v, --version  номер версии

Задачи (данные из FILE или со стандартного ввода)
  add, sub, mul, div         два числа либо количество T и T пар; div --remainder печатает "q r"
  factorial, factorial-sum   по одному n на тест
  factorial-digits           количество T и T значений n

Код возврата: 0 — готово, 1 — неверный ответ в --check, 2 — ошибка во вводе.`,
  serving: (url) => `Longhand работает по адресу ${url}`,
  howToStop: 'Чтобы остановить, нажми Ctrl+C.',
  ambiguous: (typed, read, other, otherText) =>
    `Примечание: ${typed} прочитано как ${read.replace('.', ',')} (${read.includes('.') ? 'дробь' : 'целое число'}). Если имелось в виду ${other.replace('.', ',')}, напиши: ${otherText}`,
  right: (answer) => `Верно: ${answer}`,
  wrong: (given, answer) => `${given} — неверно. Правильный ответ: ${answer}.`,
  atCharacter: (message, place) => `${message} (символ № ${place})`,
  unknownFlag: (flag) => `Параметра ${flag} нет. Справка: longhand --help.`,
  needsValue: (flag) => `После ${flag} нужно значение. Справка: longhand --help.`,
  takesNoValue: (flag) => `${flag} пишется без значения.`,
  misplacedFlag: (flag, usage) => `${flag} используется только так: ${usage}`,
  conflict: (first, second) => `${first} и ${second} нельзя указывать вместе.`,
  extraArgument: (argument) =>
    `Лишний аргумент «${argument}». Пример или имя файла с пробелами возьми в кавычки: longhand "835 * 49".`,
  needsTask: (tasks) => `После judge нужна задача: ${tasks}.`,
  noSuchFile: (path) => `Файла «${path}» нет.`,
  notAFile: (path) => `«${path}» — папка, а не файл.`,
  cannotRead: (path, code) => `Не удалось прочитать «${path}» (${code}).`,
  portInUse: (port) => `Порт ${port} занят. Укажи другой в --port; --port 0 выберет свободный.`,
  cannotListen: (address, code) =>
    `Не удалось открыть адрес ${address} (${code}). Проверь --host и --port.`,
  appNotBuilt: 'Приложение не собрано. Выполни npm run build.',
  failed: (cause) => `Не удалось завершить работу: ${cause}`,
};
