/**
 * Multiplication by a fast Fourier transform (see transform/kernel.ts). This file decides what the
 * kernel is given: a much longer factor goes in pieces that share the other's transform, and factors
 * whose rounding cannot be proved safe are halved until it can.
 */
import { addInto } from './add.ts';
import { trimmed, type Limbs } from './limbs.ts';
import { stage, type Progress } from './progress.ts';
import { THRESHOLDS } from './thresholds.ts';
import type { Kernel } from './transform/kernel.ts';
import { roundsSafely } from './transform/rounding.ts';
import { capacityOf, shapeFor } from './transform/shape.ts';

function byHalves(long: Limbs, short: Limbs, kernel: Kernel, progress?: Progress): Limbs {
  const half = long.length >> 1;
  const [low, high] = [trimmed(long.subarray(0, half)), long.subarray(half)];
  const product = new Uint16Array(long.length + short.length);
  product.set(multiplyTransform(low, short, kernel, stage(progress, 0, 0.5)));
  addInto(product, multiplyTransform(high, short, kernel, stage(progress, 0.5, 1)), half);
  return trimmed(product);
}

export function multiplyTransform(a: Limbs, b: Limbs, kernel: Kernel, progress?: Progress): Limbs {
  if (a.length < b.length) return multiplyTransform(b, a, kernel, progress);
  const longestPiece = Math.max(b.length * THRESHOLDS.pieceRatio, THRESHOLDS.pieceLimbs);
  const count = Math.ceil(a.length / longestPiece);
  const shape = shapeFor(Math.ceil(a.length / count) + b.length);
  const step = capacityOf(shape) - b.length;
  const pieces: Limbs[] = [];
  for (let start = 0; start < a.length; start += step) pieces.push(a.subarray(start, start + step));
  if (!pieces.every((piece) => roundsSafely(piece, b, shape))) {
    return byHalves(a, b, kernel, progress);
  }

  const product = new Uint16Array(a.length + b.length);
  if (a === b) {
    product.set(kernel.square(a, shape));
  } else {
    const timesB = kernel.multiplierBy(b, shape);
    pieces.forEach((piece, index) => {
      // One transform for b, then two for each piece.
      progress?.((2 * index + 1) / (2 * pieces.length + 1));
      if (index === 0) product.set(timesB(piece));
      else addInto(product, timesB(piece), index * step);
    });
  }
  progress?.(1);
  return trimmed(product);
}
