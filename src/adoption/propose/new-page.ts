import { isMarkdown } from '../../files/paths';
import { commentText, headingText, markupOf } from '../../markup/markups';
import { CHAPTERS } from '../../presets';

/** The first text of a section's page. Its prompt is a comment, so that it does not count as content. */
export function newPage(file: string, id: string, title: string): string {
  const prompt =
    CHAPTERS.find((chapter) => chapter.id === id)?.prompt ?? 'What does a reader need to know about this?';
  const plain = title.replace(/\s+/g, ' ');
  const text = isMarkdown(file) ? plain.replace(/[\\<>[\]{}*_`]/g, '\\$&') : plain;
  // An AsciiDoc chapter is included below its book's title.
  return `${headingText(file, text, markupOf(file) === 'asciidoc' ? 2 : 1)}\n\n${commentText(file, prompt)}\n`;
}
