import type { printing as english } from '../en/printing.ts';

export const printing: typeof english = {
  pictureTitle: (problem, step, last) => `${problem}, шаг ${step} из ${last}`,
};
