/** The words for practice and saved progress. */
export const practice = {};
