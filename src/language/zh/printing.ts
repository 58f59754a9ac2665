import type { printing as english } from '../en/printing.ts';

export const printing: typeof english = {
  pictureTitle: (problem, step, last) => `${problem}，第 ${step} 步，共 ${last} 步`,
};
