/** The words for explaining mistakes. */
export const mistakes = {};
