import type { Operation } from '../problem/problem.ts';

/** The methods of each operation, in the order in which they are offered. */
export const METHODS_OF = {
  add: ['add'],
  subtract: ['sub-regroup', 'sub-borrow'],
  multiply: ['mul-rows', 'mul-deferred', 'mul-eager', 'mul-short'],
  divide: ['div-long', 'div-short', 'div-subtract'],
  factorial: ['factorial', 'factorial-list', 'factorial-countdown'],
  'factorial-sum': ['factorial-sum'],
  'factorial-digits': ['factorial-digits'],
} as const satisfies Record<Operation, readonly string[]>;

export type MethodId = (typeof METHODS_OF)[Operation][number];
export type FactorialMethod = Extract<MethodId, `factorial${string}`>;
export type ArithmeticMethod = Exclude<MethodId, FactorialMethod>;
export type SubtractionMethod = (typeof METHODS_OF)['subtract'][number];

export const METHOD_IDS: readonly MethodId[] = Object.values(METHODS_OF).flat();

const SCHOOL_METHODS: readonly MethodId[] = [
  'add',
  'sub-regroup',
  'sub-borrow',
  'mul-rows',
  'div-long',
];

export function isSchoolMethod(method: MethodId): boolean {
  return SCHOOL_METHODS.includes(method);
}

export function isFactorialMethod(method: MethodId): method is FactorialMethod {
  return method.startsWith('factorial');
}

/** The short methods take their second operand as one machine integer. */
export function isShortMethod(method: string): boolean {
  return method === 'mul-short' || method === 'div-short';
}
