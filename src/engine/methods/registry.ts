import { add } from './add/add.ts';
import { divideLong } from './div-long/div-long.ts';
import { divideShort } from './div-short/div-short.ts';
import { divideBySubtracting } from './div-subtract/div-subtract.ts';
import { factorialCountdown } from './factorial-countdown/factorial-countdown.ts';
import { countFactorialDigits } from './factorial-digits/factorial-digits.ts';
import { factorialSum } from './factorial-sum/factorial-sum.ts';
import { factorial } from './factorial/factorial.ts';
import type { ArithmeticMethod, FactorialMethod } from './ids.ts';
import type { Method, MethodOfN } from './method.ts';
import { multiplyCarryingLast } from './mul-deferred/mul-deferred.ts';
import { multiplyCarryingAtOnce } from './mul-eager/mul-eager.ts';
import { multiplyByRows } from './mul-rows/mul-rows.ts';
import { multiplyShort } from './mul-short/mul-short.ts';
import { subtractWithBorrow } from './sub-borrow/sub-borrow.ts';
import { subtractByRegrouping } from './sub-regroup/sub-regroup.ts';

export const METHODS: Record<ArithmeticMethod, Method> & Record<FactorialMethod, MethodOfN> = {
  add,
  'sub-regroup': subtractByRegrouping,
  'sub-borrow': subtractWithBorrow,
  'mul-rows': multiplyByRows,
  'mul-deferred': multiplyCarryingLast,
  'mul-eager': multiplyCarryingAtOnce,
  'mul-short': multiplyShort,
  'div-long': divideLong,
  'div-short': divideShort,
  'div-subtract': divideBySubtracting,
  factorial,
  'factorial-list': factorial,
  'factorial-countdown': factorialCountdown,
  'factorial-sum': factorialSum,
  'factorial-digits': countFactorialDigits,
};
