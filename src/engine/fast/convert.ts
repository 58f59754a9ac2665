/**
 * Between text and limbs in linear time: four ASCII digits are one 32-bit word and one limb.
 * Text passes through one small buffer, because fresh memory costs more than the conversion does.
 */
import { withoutLeadingZeros } from './decimal-text.ts';
import { BASE, LIMB_DIGITS, trimmed, type Limbs } from './limbs.ts';

export const CHUNK_DIGITS = 1 << 16;
const CHUNK_LIMBS = CHUNK_DIGITS / LIMB_DIGITS;
const ASCII_ZEROS = 0x30303030;

const chunk = new Uint8Array(CHUNK_DIGITS);
const chunkWords = new DataView(chunk.buffer);
const encoder = new TextEncoder();

interface NodeBuffer {
  from(bytes: ArrayBuffer): { toString(encoding: 'latin1', start: number, end: number): string };
}

/** Node's Buffer, where there is one, copies ASCII many times faster than its TextDecoder. */
const nodeChunk = (globalThis as { Buffer?: NodeBuffer }).Buffer?.from(chunk.buffer);
const decoder = new TextDecoder();

function chunkText(length: number): string {
  return nodeChunk?.toString('latin1', 0, length) ?? decoder.decode(chunk.subarray(0, length));
}

function readChunk(limbs: Uint16Array, top: number, count: number): void {
  const words = chunkWords;
  for (let i = 0; i < count; i++) {
    const word = words.getInt32(4 * i, true) & 0x0f0f0f0f;
    const pairs = (Math.imul(word, 10) + (word >> 8)) & 0x00ff00ff;
    limbs[top - i] = (pairs & 0xff) * 100 + (pairs >> 16);
  }
}

export function parseLimbs(digits: string): Limbs {
  const limbs = new Uint16Array(Math.ceil(digits.length / LIMB_DIGITS));
  const head = digits.length % LIMB_DIGITS;
  let top = limbs.length - 1;
  if (head > 0) limbs[top--] = Number(digits.slice(0, head));
  for (let start = head; top >= 0; start += CHUNK_DIGITS, top -= CHUNK_LIMBS) {
    encoder.encodeInto(digits.slice(start, start + CHUNK_DIGITS), chunk);
    readChunk(limbs, top, Math.min(CHUNK_LIMBS, top + 1));
  }
  return trimmed(limbs);
}

let wordOfLimb: Int32Array | undefined;

function tableOfWords(): Int32Array {
  const pairs = Array.from(
    { length: 100 },
    (_, pair) => Math.floor(pair / 10) | ((pair % 10) << 8),
  );
  return new Int32Array(BASE).map(
    (_, limb) => ASCII_ZEROS | pairs[Math.floor(limb / 100)] | (pairs[limb % 100] << 16),
  );
}

function writeChunk(limbs: Limbs, top: number, count: number): void {
  const table = (wordOfLimb ??= tableOfWords());
  const words = chunkWords;
  for (let i = 0; i < count; i++) words.setInt32(4 * i, table[limbs[top - i]], true);
}

export function printLimbs(limbs: Limbs): string {
  if (limbs.length === 0) return '0';
  const texts: string[] = [];
  for (let top = limbs.length - 1; top >= 0; top -= CHUNK_LIMBS) {
    const count = Math.min(CHUNK_LIMBS, top + 1);
    writeChunk(limbs, top, count);
    texts.push(chunkText(count * LIMB_DIGITS));
  }
  texts[0] = withoutLeadingZeros(texts[0]);
  return texts.join('');
}

export function limbsOf(value: bigint): Limbs {
  return parseLimbs(String(value));
}

export function bigIntOf(limbs: Limbs): bigint {
  return BigInt(printLimbs(limbs));
}
