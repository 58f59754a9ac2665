import { METHODS_OF } from '../../src/engine/methods/ids.ts';
import { sourceOf, trace } from '../../src/library/trace.ts';

export const traceOf = (problem, options = {}) => sourceOf(trace(problem, options)).full;

const PROBLEMS = {
  add: ['999+1', '-5+3', '-5+-7', '99+99+99', '5+6+-7+-8'],
  subtract: ['5003-1847', '5-6', '77-77', '1000-999', '5-(-6)'],
  multiply: ['835*49', '-835*409', '0*12', '99999*9'],
  divide: ['7546/23', '4218/6', '4500/501', '-7/20', '0/3'],
  factorial: ['0!', '12!'],
  'factorial-sum': ['1!+...+8!'],
  'factorial-digits': ['digits(1!)', 'digits(10!)'],
};

/** Small traces that between them reach every kind of event, and every anchored line. */
export const CODE_TRACES = [
  ...Object.entries(PROBLEMS).flatMap(([operation, problems]) =>
    METHODS_OF[operation].flatMap((method) =>
      problems.flatMap((problem) =>
        [{}, { base: 2, style: 'de' }, { base: 100, style: 'cn' }, { base: 10 ** 9 }].map(
          (options) => traceOf(problem, { method, ...options }),
        ),
      ),
    ),
  ),
  ...['1.5+2.25', '1.5-2.25', '1.5*2.5', '1/0.6'].map((problem) => traceOf(problem)),
  traceOf('1/7', { decimal: true, places: 3 }),
  traceOf('3600*240', { style: 'cn' }),
];
