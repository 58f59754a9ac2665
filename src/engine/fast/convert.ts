/** Between text and limbs in linear time: four ASCII digits are one 32-bit word and one limb. */
import { withoutLeadingZeros } from './decimal-text.ts';
import { BASE, LIMB_DIGITS, trimmed, type Limbs } from './limbs.ts';

const encoder = new TextEncoder();
const decoder = new TextDecoder();
const SCRATCH_BYTES = 1 << 16;
const scratch = new Uint8Array(SCRATCH_BYTES);
const scratchWords = new DataView(scratch.buffer);
const ASCII_ZEROS = 0x30303030;

export function parseLimbs(digits: string): Limbs {
  const limbs = new Uint16Array(Math.ceil(digits.length / LIMB_DIGITS));
  const head = digits.length % LIMB_DIGITS;
  let place = limbs.length;
  if (head > 0) limbs[--place] = Number(digits.slice(0, head));
  for (let start = head; start < digits.length; start += SCRATCH_BYTES) {
    const { written } = encoder.encodeInto(digits.slice(start, start + SCRATCH_BYTES), scratch);
    readWords(limbs, place, written / LIMB_DIGITS);
    place -= written / LIMB_DIGITS;
  }
  return trimmed(limbs);
}

function readWords(limbs: Uint16Array, above: number, count: number): void {
  const words = scratchWords;
  for (let i = 0; i < count; i++) {
    const word = words.getInt32(4 * i, true) & 0x0f0f0f0f;
    const pairs = (Math.imul(word, 10) + (word >> 8)) & 0x00ff00ff;
    limbs[above - 1 - i] = (pairs & 0xff) * 100 + (pairs >> 16);
  }
}

/** Node's own decoder, where there is one, copies ASCII many times faster than its TextDecoder. */
function decodeAscii(bytes: Uint8Array, length: number): string {
  const { Buffer } = globalThis as {
    Buffer?: {
      from(
        bytes: ArrayBufferLike,
        start: number,
        length: number,
      ): { toString(encoding: 'latin1'): string };
    };
  };
  return Buffer
    ? Buffer.from(bytes.buffer, 0, length).toString('latin1')
    : decoder.decode(bytes.subarray(0, length));
}

let limbWords: Int32Array | undefined;

function wordOf(limb: number): number {
  const digit = (unit: number): number => Math.floor(limb / unit) % 10;
  return ASCII_ZEROS | digit(1000) | (digit(100) << 8) | (digit(10) << 16) | (digit(1) << 24);
}

function writeWords(limbs: Limbs, table: Int32Array, words: DataView): void {
  const top = limbs.length - 1;
  for (let i = 0; i <= top; i++) words.setInt32(4 * i, table[limbs[top - i]], true);
}

export function printLimbs(limbs: Limbs): string {
  if (limbs.length === 0) return '0';
  limbWords ??= new Int32Array(BASE).map((_, limb) => wordOf(limb));
  const size = limbs.length * LIMB_DIGITS;
  const bytes = size <= SCRATCH_BYTES ? scratch : new Uint8Array(size);
  writeWords(limbs, limbWords, bytes === scratch ? scratchWords : new DataView(bytes.buffer));
  return withoutLeadingZeros(decodeAscii(bytes, size));
}

export function limbsOf(value: bigint): Limbs {
  return parseLimbs(String(value));
}

export function bigIntOf(limbs: Limbs): bigint {
  return BigInt(printLimbs(limbs));
}
