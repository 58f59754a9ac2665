/** Where one algorithm hands over to the next. `npm run bench -- sizes` checks them against BigInt. */
export const THRESHOLDS = {
  /** Up to this many digits, a double holds every operand and result exactly. */
  doubleDigits: 15,
  /** Digits in both operands together, from which limbs beat BigInt. */
  addDigits: 900,
  multiplyDigits: 800,
  /** Digits in the dividend, from which one BigInt division is no longer the quickest. */
  divideDigits: 1600,
  /** Digits in the divisor, from which Newton's division beats BigInt in blocks. */
  newtonDigits: 900,
  /** Dividend digits brought down at once in division by blocks. */
  blockDigits: 300,
  /** Limbs in the shorter factor, from which the transform beats the schoolbook. */
  transformLimbs: 6,
  /** The same for Karatsuba, which only stands in for a failed transform. */
  karatsubaLimbs: 128,
  /** A factor this many times longer than the other is multiplied in pieces. */
  pieceRatio: 8,
  /** The fewest limbs worth a piece of their own. */
  pieceLimbs: 2000,
  /** Limbs up to which BigInt finds a reciprocal. At least 4, or Newton's step would not shrink. */
  reciprocalLimbs: 100,
  /** Digits up to which a product tree stays in BigInt. */
  treeDigits: 1000,
  /** The n from which n! is built from its primes. */
  primeFactorial: 600,
  /** The n from which 1! + … + n! is summed in limbs. */
  limbFactorialSum: 3500,
} as const;
