/** The words for exporting, printing and worksheets. */
export const printing = {
  pictureTitle: (problem: string, step: number, last: number): string =>
    `${problem}, step ${step} of ${last}`,
};
