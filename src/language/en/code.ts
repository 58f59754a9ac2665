/** The words for the memory and code panels. */
export const code = {};
