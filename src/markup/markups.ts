import { isAsciiDoc, isMarkdown } from '../files/paths';
import { widthOf } from './lines';

export type Markup = 'markdown' | 'asciidoc' | 'rst';

export function markupOf(path: string): Markup | undefined {
  if (isMarkdown(path)) return 'markdown';
  if (isAsciiDoc(path)) return 'asciidoc';
  return /\.(rst|rest)$/i.test(path) ? 'rst' : undefined;
}

export const isPage = (path: string): boolean => markupOf(path) !== undefined;

const USUAL_ADORNMENTS = [...'=-~^"+'];

/**
 * A heading as this page's markup writes it, with `\n` between its lines.
 * reStructuredText tells depth by the order of adornments, so it needs the headings that the page has.
 */
export function headingText(
  path: string,
  title: string,
  depth: number,
  existing: readonly { readonly adornment?: string }[] = [],
): string {
  const markup = markupOf(path);
  if (markup !== 'rst') return `${(markup === 'asciidoc' ? '=' : '#').repeat(Math.min(6, depth))} ${title}`;
  const order = [...new Set([...existing.flatMap(({ adornment }) => adornment ?? []), ...USUAL_ADORNMENTS])];
  const adornment = order[Math.min(depth, order.length) - 1];
  const rule = adornment[0].repeat(Math.max(4, widthOf(title)));
  return (adornment.length > 1 ? [rule, title, rule] : [title, rule]).join('\n');
}

/** One line that readers of the rendered page do not see. */
export function commentText(path: string, text: string): string {
  const markup = markupOf(path);
  const line = text.replace(/\s+/g, ' ');
  if (markup === 'asciidoc') return `// ${line}`;
  // A comment that began like a directive, a target or a substitution would be one.
  if (markup === 'rst') return /^[_[|]|::/.test(line) ? `..\n   ${line}` : `.. ${line}`;
  return /\.mdx$/i.test(path)
    ? `{/* ${line.replaceAll('*/', '* /')} */}`
    : `<!-- ${line.replaceAll('-->', '-- >')} -->`;
}
