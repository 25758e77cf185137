import { LINE_BREAK, lineBreakOf, lineEnd } from '../../common/text';
import { Document } from '../../format/document';
import { markupOf, type Markup } from '../../markup/markups';

/** Lines that stand above a heading or an include and belong to it, or only part it from the section before. */
const PRELUDE: Readonly<Record<Markup, RegExp>> = {
  markdown: /^(<a (id|name)=[^<>]*>(<\/a>)?|\([\w.:-]+\)=|<div [^<>]*>(<\/div>)?|\\newpage)$/,
  asciidoc:
    /^(\[.*\]|<<<+|'''|\/\/ ?(tag::.*|\d{1,2}\. .*|[=*-]{4}.*)|ifn?def::[^[\]]*\[\]|:leveloffset: *[+\d].*)$/,
  rst: /^\.\. _[^:]+:$/,
};
const RULE = /^([-*_])\1{2,}$/;

export const trimmedLinesOf = ({ text }: Document): string[] =>
  text.split(LINE_BREAK).map((line) => line.trim());

export const lastLineOf = (document: Document): number => trimmedLinesOf(document).findLastIndex(Boolean) + 1;

/** The last line of what comes before the heading or include at `start`. */
export function lineBefore(document: Document, start: number): number {
  const [lines, markup] = [trimmedLinesOf(document), markupOf(document.path) ?? 'markdown'];
  const isOverline = (at: number) =>
    markup === 'rst' && at === start - 2 && lines[at] === lines[start] && !lines[at - 1];
  const isRule = (at: number) => markup !== 'asciidoc' && RULE.test(lines[at]) && !lines[at - 1];
  let at = start - 2;
  while (at >= 0 && (!lines[at] || PRELUDE[markup].test(lines[at]) || isRule(at) || isOverline(at))) at--;
  return at + 1;
}

/** A document with blocks after one of its lines, or at its top, and a blank line on either side of each. */
export function withBlocks(
  { path, text, lines }: Document,
  line: number,
  blocks: readonly string[],
): Document {
  const at = line === 0 ? Number(text.startsWith('\uFEFF')) : lineEnd(text, lines.offsetAt(line, 1));
  const [here, below] = text.slice(at).split(LINE_BREAK, 2);
  const added =
    line === 0
      ? `${blocks.join('\n\n')}\n${here.trim() ? '\n' : ''}`
      : `\n\n${blocks.join('\n\n')}${below === undefined || below.trim() ? '\n' : ''}`;
  return new Document(path, text.slice(0, at) + added.replaceAll('\n', lineBreakOf(text)) + text.slice(at));
}
