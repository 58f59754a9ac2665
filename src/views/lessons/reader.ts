import type { Audience } from '../../lessons/course/audience.ts';
import type { Lesson } from '../../lessons/course/lessons.ts';
import { markdown } from '../../lessons/course/markdown.ts';
import { filled, sourceOf } from '../../lessons/course/prose.ts';

/** A lesson's passages as one audience reads them. */
export interface Reader {
  text(id: string): string;
  html(id: string): string;
  inlineHtml(id: string): string;
}

export function readerOf({ prose, script }: Lesson, audience: Audience): Reader {
  const text = (id: string): string => filled(sourceOf(prose, id, audience), script, audience);
  return {
    text,
    html: (id) => markdown.render(text(id)),
    inlineHtml: (id) => markdown.renderInline(text(id)),
  };
}
