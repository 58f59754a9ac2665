export const CELL_TYPES = ['int32', 'int64', 'double'] as const;
export type CellType = (typeof CELL_TYPES)[number];

export const MOST_CELLS = 10_000_000;

/** The limits that a real program has. What is unset is unlimited. */
export interface Machine {
  readonly cell?: CellType;
  /** The length of every array. */
  readonly cells?: number;
}
