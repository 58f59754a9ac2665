import { readFile } from 'node:fs/promises';
import type { Readable, Writable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { decodeText } from '../engine/judge/decode.ts';
import { excerpt } from '../engine/problem/excerpt.ts';
import { CommandError, systemCode } from './failure.ts';

export interface Terminal {
  /** Opened only when it is needed. */
  stdin(): Readable;
  readonly stdout: Writable;
  readonly stderr: Writable;
}

const BATCH_LENGTH = 1 << 16;
const LONGEST_PATH = 200;

/** Resolves once the text has been handed on: with false if the reader has gone. */
function send(stream: Writable, text: string): Promise<boolean> {
  return new Promise((resolve, reject) => {
    stream.write(text, (error) => {
      if (!error) resolve(true);
      else if (['EPIPE', 'EOF'].includes(systemCode(error))) resolve(false);
      else reject(error);
    });
  });
}

/** Writes each piece and its ending no faster than they are read, and stops at a closed pipe. */
export async function print(
  stream: Writable,
  pieces: Iterable<string>,
  ending = '\n',
): Promise<void> {
  let batch = '';
  for (const piece of pieces) {
    batch += piece + ending;
    if (batch.length < BATCH_LENGTH) continue;
    if (!(await send(stream, batch))) return;
    batch = '';
  }
  if (batch) await send(stream, batch);
}

/** The text of a file, or of standard input for `-`. */
export async function readText(terminal: Terminal, path: string): Promise<string> {
  try {
    return decodeText(await (path === '-' ? buffer(terminal.stdin()) : readFile(path)));
  } catch (error) {
    const code = systemCode(error);
    const name = excerpt(path, LONGEST_PATH);
    if (code === 'ENOENT') throw new CommandError((say) => say.noSuchFile(name));
    if (code === 'EISDIR') throw new CommandError((say) => say.notAFile(name));
    throw new CommandError((say) => say.cannotRead(name, code));
  }
}
