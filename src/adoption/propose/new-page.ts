import { isAsciiDoc } from '../../files/paths';
import { PRESETS } from '../../presets';

/** The first text of a section's page. Its prompt is a comment, so that it does not count as content. */
export function newPage(file: string, id: string, title: string): string {
  const chapters = Object.values(PRESETS).flatMap((preset) => preset.chapters);
  const prompt =
    chapters.find((chapter) => chapter.id === id)?.prompt ?? 'What does a reader need to know about this?';
  const heading = title.replace(/\s+/g, ' ');
  if (isAsciiDoc(file)) return `== ${heading}\n\n// ${prompt}\n`;
  return `# ${heading.replace(/[\\<>[\]{}*_`]/g, '\\$&')}\n\n${/\.mdx$/i.test(file) ? `{/* ${prompt} */}` : `<!-- ${prompt} -->`}\n`;
}
