import { decodeText } from '../../engine/judge/decode.ts';
import type { Source } from '../worker/judge-types.ts';

/** A text area lays out all that it holds, which takes seconds for a megabyte. */
export const LONGEST_IN_AREA = 20_000;
export const LARGEST_FILE_MB = 100;

export type Refusal = {
  readonly name: string;
  readonly why: 'tooLarge' | 'unreadable' | 'emptyFile';
};

/** What the user has typed, pasted or chosen as a file. */
export class Given {
  text = $state('');
  /** What is too long to edit. While it is here, it stands in place of `text`. */
  held: { readonly name?: string; readonly source: Source } | undefined = $state.raw();
  refusal: Refusal | undefined = $state.raw();
  readonly source: Source = $derived(this.held?.source ?? this.text);
  #changes = 0;

  set(source: Source, name?: string): void {
    this.#changes++;
    this.refusal = undefined;
    this.held = source.length > LONGEST_IN_AREA ? { name, source } : undefined;
    if (!this.held) this.text = typeof source === 'string' ? source : decodeText(source);
  }

  /** Brings back the text that was there before. */
  release(): void {
    this.set(this.text);
  }

  /** Reads the file now, since its program may soon write over it. */
  async read(file: File): Promise<void> {
    const { name } = file;
    const change = ++this.#changes;
    if (file.size > LARGEST_FILE_MB * 1e6) {
      this.refusal = { name, why: 'tooLarge' };
      return;
    }
    const bytes = await file.arrayBuffer().catch(() => undefined);
    if (change !== this.#changes) return;
    if (bytes?.byteLength) this.set(new Uint8Array(bytes), name);
    else this.refusal = { name, why: bytes ? 'emptyFile' : 'unreadable' };
  }
}
