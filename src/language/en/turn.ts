/** The words for doing the steps by hand. */
export const turn = {};
