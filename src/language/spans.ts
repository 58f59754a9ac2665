/** Each role has one colour and one shape, wherever it appears. */
export type Role = 'first' | 'second' | 'result' | 'carry';

/** `bar` and `dot` are a result's repeating digits. */
const TINTS = ['first', 'second', 'result', 'carry', 'bar', 'dot'] as const;
export type Tint = (typeof TINTS)[number];

export interface Span {
  readonly text: string;
  readonly tint?: Tint;
}

// Private-use characters mark the roles, so that a catalogue entry is a plain template string.
const FIRST_MARKER = 0xe000;
const END_MARKER = '\ue00f';
const TINTED = /([\ue000-\ue005][^\ue00f]*)\ue00f/;
const COMBINING: Partial<Record<Tint, string>> = { bar: '\u0305', dot: '\u0307' };

export function tinted(tint: Tint, text: string): string {
  return String.fromCharCode(FIRST_MARKER + TINTS.indexOf(tint)) + text + END_MARKER;
}

export function spansOf(marked: string): Span[] {
  return marked
    .split(TINTED)
    .map((piece, index) =>
      index % 2 === 0
        ? { text: piece }
        : { text: piece.slice(1), tint: TINTS[piece.charCodeAt(0) - FIRST_MARKER] },
    )
    .filter((span) => span.text !== '');
}

/** Replaces the text of every span of one tint. */
export function withTintReplaced(marked: string, replaced: Tint, replacement: string): string {
  return spansOf(marked)
    .map(({ text, tint }) => (tint ? tinted(tint, tint === replaced ? replacement : text) : text))
    .join('');
}

export function plainText(marked: string): string {
  return spansOf(marked)
    .map(({ text, tint }) => {
      const accent = tint && COMBINING[tint];
      return accent ? text.replace(/\d/g, `$&${accent}`) : text;
    })
    .join('');
}
