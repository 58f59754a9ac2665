/** The words for long answers and judges' files. */
export const answer = {};
