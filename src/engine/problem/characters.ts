/** Each plain character, with the look-alikes that Unicode's own folding does not cover. */
const LOOK_ALIKES: Record<string, string> = {
  '+': '➕˖',
  '-': '−➖˗⁃─ー',
  '*': '×✕✖✗⨯⨉·⋅∙•・･∗⁎✱хХ',
  '/': '÷➗:∶∕⁄',
  '!': '❗❕ǃ',
  '(': '[【〔',
  ')': ']】〕',
  "'": '’‘ʼ′´`٬',
  '.': '。٫',
  ',': '،',
  '?': '؟□',
  '…': '…⋯‥',
  '^': '√²³¹⁰⁴⁵⁶⁷⁸⁹ⁿ',
};

const PLAIN = new Map(
  Object.entries(LOOK_ALIKES).flatMap(([plain, others]) =>
    [...others].map((other) => [other, plain] as const),
  ),
);

const DIGIT = /\p{Nd}/u;
const INVISIBLE = /\p{Default_Ignorable_Code_Point}|\p{Me}/u;
const END_OF_FILE = '\x1a';

/** Unicode lays out every script's digits in order from zero, in runs of ten. */
function digitValue(code: number): number {
  let first = code;
  while (DIGIT.test(String.fromCodePoint(first - 1))) first--;
  return (code - first) % 10;
}

/** The ASCII character or ellipsis that a typed one stands for: `''` if invisible, `#` if none. */
export function plainCharacter(code: number): string {
  const character = String.fromCodePoint(code);
  if (DIGIT.test(character)) return String(digitValue(code));
  if (INVISIBLE.test(character) || character === END_OF_FILE) return '';
  if (/[\n\v\f\r\x85\u2028\u2029]/.test(character)) return '\n';
  if (/\s/.test(character)) return ' ';
  if (/\p{Pd}/u.test(character)) return '-';
  const listed = PLAIN.get(character);
  if (listed) return listed;
  // Folding would turn ① and ₂ into digits, and silently change the number.
  const folded = /\p{No}/u.test(character) ? character : character.normalize('NFKC');
  return PLAIN.get(folded) ?? (/^[!-~]$/.test(folded) ? folded.toLowerCase() : '#');
}
