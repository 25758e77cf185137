import { LINE_BREAK } from '../../common/text';
import type { Document } from '../../format/document';
import type { Heading } from '../../markup/outline';

const COMMENT =
  /<!--[^]*?-->|\{\/\*[^]*?\*\/\}|^\/{4,}$[^]*?^\/{4,}$|^\/\/.*$|^ifdef::\w*help\w*\[\]$[^]*?^endif::.*$/gim;
/** What shows on the built page, and gives us no block: a logo, a component, a macro, an include that we cannot follow. */
const EMBEDDED =
  /!\[|^\s*(\w+::?\S*\[|\.\. [\w:-]+::|:::|\{[{%<]|\{[\w-]+\}\s*$|\[\[?_?toc|\$\$|--8<--|@|!\w|\+{4}|```|\[[^\]]+\]:)|<(?!\/|a |br|hr|div|span|p>)[a-z][\w.-]*(\s+[\w:-]+=|\s*\/>)/im;
const CONDITION = /^(ifn?def|ifeval|endif)::.*$/gm;

const numberOf = ({ text }: Heading) => /^\d+(\.\d+)*/.exec(text)?.[0];

/** "5.1" is below "5", whatever depth it was given. */
export function isBelow(heading: Heading, above: Heading): boolean {
  const number = numberOf(above);
  return (
    heading.depth > above.depth || (number !== undefined && !!numberOf(heading)?.startsWith(`${number}.`))
  );
}

/** "Status: accepted", a whole sentence or a link needs nothing under it. */
export const speaksForItself = ({ text, spans = [] }: Heading): boolean =>
  /^(status|date|datum|version|authors?|autor|deciders|last updated)\s*:\s*\S|\S+ \S+ \S+ \S+[.!]$/i.test(
    text,
  ) ||
  !/\p{L}/u.test(text) ||
  spans.some(({ kind }) => kind === 'link');

/** Whether the file has something between a heading and its next one that a build would show. */
export function embedsSomething({ text, lines, headings }: Document, { line }: Heading): boolean {
  const next = headings.find((heading) => heading.line > line)?.line;
  const source = text.slice(lines.offsetAt(line + 1, 1), next && lines.offsetAt(next, 1));
  return EMBEDDED.test(source.split(LINE_BREAK).join('\n').replace(COMMENT, '').replace(CONDITION, ''));
}
