/**
 * Between text and limbs in linear time: four ASCII digits are one 32-bit word and one limb.
 * Text passes through one small chunk, because fresh memory can cost more than the conversion.
 */
import { withoutLeadingZeros } from './decimal-text.ts';
import { BASE, LIMB_DIGITS, trimmed, type Limbs } from './limbs.ts';

export const CHUNK_DIGITS = 1 << 16;
const CHUNK_LIMBS = CHUNK_DIGITS / LIMB_DIGITS;
const ASCII_ZEROS = 0x30303030;

const chunk = new Uint8Array(CHUNK_DIGITS);
const chunkWords = new DataView(chunk.buffer);
const encoder = new TextEncoder();
const decoder = new TextDecoder();

interface NodeBuffer {
  allocUnsafe(size: number): Uint8Array & { toString(encoding: 'latin1'): string };
}

const nodeBuffer = (globalThis as { Buffer?: NodeBuffer }).Buffer;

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

function writeWords(limbs: Limbs, top: number, count: number, words: DataView): void {
  const table = (wordOfLimb ??= tableOfWords());
  for (let i = 0; i < count; i++) words.setInt32(4 * i, table[limbs[top - i]], true);
}

function printByChunks(limbs: Limbs): string {
  const texts: string[] = [];
  for (let top = limbs.length - 1; top >= 0; top -= CHUNK_LIMBS) {
    const count = Math.min(CHUNK_LIMBS, top + 1);
    writeWords(limbs, top, count, chunkWords);
    texts.push(decoder.decode(chunk.subarray(0, count * LIMB_DIGITS)));
  }
  return texts.join('');
}

/** In Node, a Buffer becomes text many times faster than a TextDecoder makes it. */
function printByBuffer(limbs: Limbs, buffers: NodeBuffer): string {
  const bytes = buffers.allocUnsafe(limbs.length * LIMB_DIGITS);
  writeWords(limbs, limbs.length - 1, limbs.length, new DataView(bytes.buffer, bytes.byteOffset));
  return bytes.toString('latin1');
}

export function printLimbs(limbs: Limbs): string {
  if (limbs.length === 0) return '0';
  return withoutLeadingZeros(nodeBuffer ? printByBuffer(limbs, nodeBuffer) : printByChunks(limbs));
}

export function limbsOf(value: bigint): Limbs {
  return parseLimbs(String(value));
}

export function bigIntOf(limbs: Limbs): bigint {
  return BigInt(printLimbs(limbs));
}
