import { refractor } from 'refractor/core';
import cpp from 'refractor/cpp';
import javascript from 'refractor/javascript';
import pascal from 'refractor/pascal';
import python from 'refractor/python';
import type { ProgrammingLanguage } from '../../engine/listings/languages.ts';

export interface Token {
  readonly text: string;
  readonly kind?: 'keyword' | 'literal' | 'comment';
}

export type Highlighter = (line: string, language: ProgrammingLanguage) => readonly Token[];

type Node = ReturnType<typeof refractor.highlight>['children'][number];

/** Few kinds, so that the colours of the roles stand out. */
const KINDS: Partial<Record<string, Token['kind']>> = {
  keyword: 'keyword',
  number: 'literal',
  string: 'literal',
  char: 'literal',
  boolean: 'literal',
  comment: 'comment',
};

for (const grammar of [python, cpp, javascript, pascal]) refractor.register(grammar);

function tokensOf(node: Node, outer?: Token['kind']): Token[] {
  if (node.type === 'text') return [{ text: node.value, kind: outer }];
  if (node.type !== 'element') return [];
  const [, name] = node.properties.className as string[];
  return node.children.flatMap((child) => tokensOf(child, outer ?? KINDS[name]));
}

const known = new Map<string, readonly Token[]>();

/** No token of a listing spans lines. Each line is worked out once, and the listings are few. */
export const highlight: Highlighter = (line, language) => {
  const key = `${language} ${line}`;
  const tokens =
    known.get(key) ?? refractor.highlight(line, language).children.flatMap((at) => tokensOf(at));
  known.set(key, tokens);
  return tokens;
};
