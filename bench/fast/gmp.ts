import * as gmpWasm from 'gmp-wasm';
import type { Contender } from './contenders.ts';

/** GMP's own integer functions, without the slower wrapper that gmp-wasm puts round them. */
export async function loadGmp(): Promise<Contender> {
  const { binding: gmp } = await gmpWasm.init();
  const [x, y, result, remainder] = Array.from({ length: 4 }, () => gmp.mpz_t());
  for (const number of [x, y, result, remainder]) gmp.mpz_init(number);
  const print = (...numbers: number[]): string[] => numbers.map((z) => gmp.mpz_to_string(z, 10));
  const onTwo =
    (operate: (into: number, x: number, y: number) => void, ...outputs: number[]) =>
    (a: string, b: string): string[] => {
      gmp.mpz_set_string(x, a, 10);
      gmp.mpz_set_string(y, b, 10);
      operate(result, x, y);
      return print(result, ...outputs);
    };
  return {
    add: onTwo(gmp.mpz_add),
    subtract: onTwo(gmp.mpz_sub),
    multiply: onTwo(gmp.mpz_mul),
    divide: onTwo((quotient) => gmp.mpz_tdiv_qr(quotient, remainder, x, y), remainder),
    factorial(n) {
      gmp.mpz_fac_ui(result, n);
      return print(result);
    },
    factorialSum() {
      throw new Error('GMP has no sum of factorials.');
    },
  };
}
