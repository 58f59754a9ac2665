const number = (value: number | bigint): string => value.toLocaleString('en');
const counted = (count: number | bigint, noun: string): string =>
  `${number(count)} ${noun}${Number(count) === 1 ? '' : 's'}`;

/** The Memory panel: arrays, the grid, the chart and the machine. */
export const memory = {
  view: 'View',
  views: { arrays: 'Arrays', list: 'List', variables: 'Variables', grid: 'Grid', chart: 'Chart' },
  order: 'Order',
  orders: { lowest: 'lowest first', highest: 'highest first' },
  array: (name: string): string => `Array ${name}`,
  variables: 'Variables',
  inBase: (base: number): string => `values in base ${base}`,
  along: { cells: 'Move along the cells', rows: 'Move along the rows' },
  lower: (name: string): string => `${name}: lower`,
  higher: (name: string): string => `${name}: higher`,

  list: 'Linked list, lowest limb first',
  node: (index: number, value: string): string => `Node ${index} holds ${value}`,
  nodes: (count: number): string => counted(count, 'node'),
  grid: 'Products a[i] × b[j]. Each diagonal adds up in one cell of c.',

  chart: 'Decimal digits of n! against n',
  digitsAxis: 'digits',
  exact: 'So far',
  stirling: 'Stirling’s estimate',
  wrongFrom: (type: string, n: number): string => `${type}: wrong from ${n}!`,
  infiniteFrom: (n: number): string => `Infinity from ${n}!`,
  hasDigits: (what: string, digits: bigint): string => `${what} has ${counted(digits, 'digit')}`,

  machine: 'Machine',
  cellType: 'Cell type',
  cellTypes: { exact: 'Unlimited', int32: '32-bit', int64: '64-bit', double: 'double' },
  length: 'Array length',
  anyLength: 'any',
  badLength: (most: number): string =>
    `The length must be a whole number from 1 to ${number(most)}.`,
  invitation: 'Choose a cell type or an array length, and see where such a program breaks.',
  searching: 'Checking every step…',
  fits: 'Every step fits this machine.',
  overflowsAt: (step: number): string => `Overflow at step ${number(step)}`,
  doesNotFit: (what: string, type: string): string => `${what} does not fit a ${type} cell.`,
  tooLong: { operand: 'An operand', result: 'The result', intermediate: 'A value on the way' },
  needsCells: (what: string, needed: number, cells: number): string =>
    `${what} needs ${counted(needed, 'cell')}, and the array has ${number(cells)}.`,
  trueValue: 'True value',
  heldValue: 'The program holds',
  oneVariable: (type: string, n: number): string =>
    `In a single ${type} variable, ${n}! would be the first to go wrong.`,
};
