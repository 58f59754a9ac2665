import MarkdownIt from 'markdown-it';
import { spansOf } from '../../language/spans.ts';

/** Raw HTML is escaped and script links are refused. Pictures are off, since a lesson works offline. */
export const markdown = new MarkdownIt({ html: false }).disable(['image', 'lheading']);

/** Markdown needs a space to end emphasis after a stop. Chinese has none there. */
const WIDE_STOP = /[。？！：，；”）]$/;

markdown.renderer.rules.text = (tokens, index) => {
  const { content } = tokens[index];
  const padded = tokens[index - 1]?.nesting === -1 && WIDE_STOP.test(tokens[index - 2].content);
  // An answer's repeating digits carry a bar or a dot.
  return spansOf(padded ? content.trimStart() : content)
    .map(({ text, tint }) => {
      const safe = markdown.utils.escapeHtml(text);
      return tint === 'bar' || tint === 'dot' ? `<span class="${tint}">${safe}</span>` : safe;
    })
    .join('');
};
