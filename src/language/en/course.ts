/** The words for the lesson pages. */
export const course = {};
