import MarkdownIt from 'markdown-it';
import { spansOf } from '../../language/spans.ts';

/** Raw HTML is escaped and script links are refused. Pictures are off, since a lesson works offline. */
export const markdown = new MarkdownIt({ html: false }).disable(['image', 'lheading']);

// An answer's repeating digits carry a bar or a dot.
markdown.renderer.rules.text = (tokens, index) =>
  spansOf(tokens[index].content)
    .map(({ text, tint }) => {
      const safe = markdown.utils.escapeHtml(text);
      return tint === 'bar' || tint === 'dot' ? `<span class="${tint}">${safe}</span>` : safe;
    })
    .join('');
