export type Query = Readonly<Record<string, string | undefined>>;

export interface Route {
  /** `#/lessons/carrying` is `['lessons', 'carrying']`. */
  readonly path: readonly string[];
  readonly query: Query;
}

/** Decodes what it can of a damaged link. Unlike in a form, a `+` stays a plus. */
function decode(text: string): string {
  return text.replace(/(%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
}

/** Leaves the signs of arithmetic readable. */
function encode(text: string): string {
  const wellFormed = text.replace(/\p{Surrogate}/gu, '\ufffd');
  return encodeURIComponent(wellFormed).replace(/%(2B|2F|2C|3A)/g, decodeURIComponent);
}

function splitOnce(text: string, separator: string): [string, string] {
  const at = text.indexOf(separator);
  return at < 0 ? [text, ''] : [text.slice(0, at), text.slice(at + 1)];
}

export function parseHash(hash: string): Route {
  const [path, search] = splitOnce(hash.replace(/^#/, ''), '?');
  const pairs = search
    .split('&')
    .filter(Boolean)
    .map((pair) => splitOnce(pair, '=').map(decode));
  return { path: path.split('/').filter(Boolean).map(decode), query: Object.fromEntries(pairs) };
}

export function hashOf(path: readonly string[], query: Query = {}): string {
  const pairs = Object.entries(query).flatMap(([name, value]) =>
    value === undefined ? [] : `${encode(name)}=${encode(value)}`,
  );
  return `#/${path.map(encodeURIComponent).join('/')}${pairs.length > 0 ? '?' : ''}${pairs.join('&')}`;
}
