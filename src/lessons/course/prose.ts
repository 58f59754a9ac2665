// Reads a lesson's Markdown file. Its headings are structure: # the title, ## a section,
// ### a passage, and #### the part of a passage that is for some readers only.

import { quote } from './arithmetic.ts';
import { isTag, suits, type Audience, type Tag } from './audience.ts';
import { markdown } from './markdown.ts';
import type { Script } from './script.ts';

interface Part {
  /** `else` is for those whom no part has suited since the last that was for `all`. */
  readonly readers: readonly Tag[] | 'all' | 'else';
  readonly text: string;
}

export interface Prose {
  readonly title: string;
  readonly summary: string;
  /** Titles by id, in order. */
  readonly sections: ReadonlyMap<string, string>;
  readonly passages: ReadonlyMap<string, readonly Part[]>;
}

interface Heading {
  readonly level: number;
  readonly text: string;
  readonly body: string;
}

function headingsOf(source: string): Heading[] {
  const lines = source.split(/\r\n?|\n/);
  const found = markdown
    .parse(source, {})
    .flatMap(({ type, tag, map }, index, tokens) =>
      type === 'heading_open' && map ? { tag, map, text: tokens[index + 1].content } : [],
    );
  return found.map(({ tag, map, text }, index) => {
    const body = lines.slice(map[1], found[index + 1]?.map[0]).join('\n');
    return { level: Number(tag.slice(1)), text, body: body.trim() };
  });
}

function readersOf(heading: string): Part['readers'] {
  if (heading === 'all' || heading === 'else') return heading;
  const words = heading.split(/[\s,]+/);
  if (words.every(isTag)) return words;
  throw new Error(`"#### ${heading}" names an unknown tag.`);
}

/** Refuses text that was decoded wrongly, and mends the headings that Markdown would pass over. */
function cleaned(source: string): string {
  const garbled = source.split(/\r\n?|\n/).findIndex((line) => /[\0\ufffd]/.test(line));
  if (garbled >= 0)
    throw new Error(`Line ${garbled + 1} is not UTF-8 text. Save the file as UTF-8.`);
  return source
    .replace(/^\ufeff/, '')
    .replace(/^#{1,4}[\u00a0\u3000].*/gm, (heading) => heading.replace(/[\u00a0\u3000]/g, ' '));
}

export function readProse(source: string): Prose {
  const [first, ...headings] = headingsOf(cleaned(source));
  if (first?.level !== 1) throw new Error('A lesson begins with "# Its title".');
  const sections = new Map<string, string>();
  const passages = new Map<string, Part[]>();
  let parts: Part[] | undefined;
  for (const { level, text, body } of headings) {
    if (level === 2) {
      const [, title, id] = /^(.+?)\s*\{#([\w-]+)\}$/.exec(text) ?? [];
      if (!id) throw new Error(`"## ${text}" needs an {#id} at its end.`);
      if (sections.has(id)) throw new Error(`There are two sections "${id}".`);
      if (body) throw new Error(`The text under "## ${text}" needs a "### passage" heading.`);
      sections.set(id, title);
      parts = undefined;
    } else if (level === 3) {
      if (passages.has(text)) throw new Error(`There are two passages "${text}".`);
      passages.set(text, (parts = [{ readers: 'all', text: body }]));
    } else if (level === 4 && parts) parts.push({ readers: readersOf(text), text: body });
    else throw new Error(`The heading "${text}" is out of place.`);
  }
  return { title: first.text, summary: first.body, sections, passages };
}

/** A passage's Markdown for one audience, with its placeholders still in it. */
export function sourceOf({ passages }: Prose, id: string, audience: Audience): string {
  let suited = false;
  const chosen = (passages.get(id) ?? []).filter(({ readers }) => {
    if (readers === 'else') return !suited;
    const shown = readers === 'all' || suits(readers, audience);
    suited = readers !== 'all' && (suited || shown);
    return shown;
  });
  const source = chosen.map(({ text }) => text).join('\n\n');
  if (source.trim() === '') throw new Error(`The passage "${id}" is missing.`);
  return source.trim();
}

export const PLACEHOLDER = /\{\{([^{}]+)\}\}/g;

export function filled(source: string, script: Script, { style }: Audience): string {
  return source.replace(PLACEHOLDER, (_, inner: string) => quote(inner, script.values, style));
}
