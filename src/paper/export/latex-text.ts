// Turns the paper's text into source that pdfLaTeX can set with the fonts every TeX Live has.

export const CYRILLIC = /\p{Script=Cyrillic}/u;
export const CHINESE = /[\p{Script=Han}\u3000-\u303f\uff00-\uff60]/u;

const SIGNS: Record<string, string> = {
  '\\': '$\\backslash$',
  '{': '$\\{$',
  '}': '$\\}$',
  $: '{\\char36}',
  '&': '\\&',
  '#': '\\#',
  '%': '\\%',
  _: '\\_',
  '^': '\\^{}',
  '~': '\\~{}',
  '<': '$<$',
  '>': '$>$',
  '|': '$|$',
  '−': '$-$',
  '×': '$\\times$',
  '÷': '$\\div$',
  '·': '$\\cdot$',
  '•': '$\\bullet$',
  '…': '\\ldots{}',
  '⋯': '$\\cdots$',
  '≈': '$\\approx$',
  '≤': '$\\le$',
  '≥': '$\\ge$',
  '→': '$\\to$',
  '½': '$\\frac{\\mathsf1}{\\mathsf2}$',
  '“': '``',
  '”': "''",
  π: '$\\pi$',
  '\u00a0': '~',
  '\u2009': '\\,',
  '\u202f': '\\,',
};

function plainDigits(text: string): string {
  return text.normalize('NFKC').replace('−', '-');
}

/** Each pattern with what it becomes. The first that fits at a position wins. */
const RULES: readonly (readonly [RegExp, (found: string) => string])[] = [
  [/(?:\d\u0305)+/u, (found) => `$\\overline{\\mbox{${found.replaceAll('\u0305', '')}}}$`],
  [/\d\u0307/u, (found) => `\\.{${found[0]}}`],
  [/[⁰¹²³⁴-⁹⁻]+/u, (found) => `$^{\\mathsf{${plainDigits(found)}}}$`],
  [/[₀-₉]+/u, (found) => `$_{\\mathsf{${plainDigits(found)}}}$`],
  [/……/u, () => `$${'{\\cdot}'.repeat(6)}$`],
  // The Cyrillic font would join т and с into ц, and ш and ч into щ.
  [/\p{Script=Cyrillic}+/u, (found) => `\\russian{${found.replace(/т(?=с)|ш(?=ч)/giu, '$&\\/')}}`],
  [/./u, (found) => SIGNS[found] ?? found],
];
const PIECE = new RegExp(RULES.map(([pattern]) => `(${pattern.source})`).join('|'), 'gu');

export function latexText(text: string): string {
  return text.replace(PIECE, (found: string, ...groups: unknown[]) =>
    RULES[groups.indexOf(found)][1](found),
  );
}
