/** The words for presenting, sharing, printing and exporting. */
export const kit = {};
