// A complex number is one vector: the real part in lane 0, the imaginary part in lane 1.

export const CELL: usize = 16;

export function add(a: v128, b: v128): v128 {
  return f64x2.add(a, b);
}

export function subtract(a: v128, b: v128): v128 {
  return f64x2.sub(a, b);
}

export function swap(z: v128): v128 {
  return v128.shuffle<f64>(z, z, 1, 0);
}

export function timesI(z: v128): v128 {
  return v128.xor(swap(z), f64x2(-0.0, 0.0));
}

/** (re, re) of the number stored at `at`. */
export function realFactor(at: usize): v128 {
  return v128.load64_splat(at);
}

/** (−im, im) of the number stored at `at`. */
export function imaginaryFactor(at: usize): v128 {
  return v128.xor(v128.load64_splat(at, 8), f64x2(-0.0, 0.0));
}

export function times(z: v128, real: v128, imaginary: v128): v128 {
  return add(f64x2.mul(z, real), f64x2.mul(swap(z), imaginary));
}

export function timesConjugate(z: v128, real: v128, imaginary: v128): v128 {
  return subtract(f64x2.mul(z, real), f64x2.mul(swap(z), imaginary));
}
