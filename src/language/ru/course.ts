import type { course as english } from '../en/course.ts';

export const course: typeof english = {
  courses: {
    paper: {
      title: 'На бумаге',
      about: 'Для детей от 8 до 12 лет. Учимся считать столбиком и понимать, почему это работает.',
    },
    code: {
      title: 'В коде',
      about: 'Для программистов. Пишем первую программу с длинной арифметикой.',
    },
  },
  intro: 'Каждый урок занимает от пяти до десяти минут.',
  kept: 'Пройденное сохраняется на этом устройстве.',
  allLessons: 'Все уроки',
  sections: 'Части урока',
  start: 'Начать',
  resume: 'Продолжить',
  finished: 'Пройден',
  continueWith: (title) => `Продолжить: ${title}`,
  partsDone: (done, all) => `Пройдено частей: ${done} из ${all}`,
  lessonsDone: (done, all) => `Пройдено: ${done} из ${all}`,
  noSuchLesson: (id) => `Урока «${id}» нет. Можно выбрать другой из списка.`,
  noSuchSection: (id) => `В этом уроке нет части «${id}».`,
  style: 'Форма записи',
  codeLanguage: 'Язык программирования',

  yourAnswer: 'Ответ',
  check: 'Проверить',
  showMe: 'Показать ответ',
  skip: 'Пропустить',
  finish: 'Завершить',
  right: 'Верно!',
  notYet: 'Пока не так.',
  typeNumber: 'Ответ нужно записать числом.',
  turnDone: 'Получилось! Можно идти дальше.',

  lessonFinished: 'Урок пройден',
  lessonEnd: 'Конец урока',
  partsLeft: 'Остались эти части:',
  score: (own, all) => `В этот раз решено самостоятельно: ${own} из ${all}.`,
  practise: (skill) => `Тренировка: ${skill}`,
  openJudge: 'Проверить другие файлы',
  nextLesson: (title) => `Следующий урок: ${title}`,

  picture: 'Рисунок',
  counters: 'Фишки в таблице разрядов',
  countersTake: 'Вычитаем',
  area: 'Произведение как площадь',
  remainders: 'Полученные остатки',

  task: {
    download: 'Скачать входной файл',
  },
};
