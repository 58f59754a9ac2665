/** The words for exporting, printing and worksheets. */
export const printing = {};
