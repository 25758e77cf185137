import { LINE_BREAK, lineBreakOf } from '../common/text';
import { folderOf, relativeTo } from '../files/paths';
import type { Document } from '../format/document';
import { markupOf } from '../markup/markups';
import type { Mention } from '../mentions/mention';

/** Lines to insert, and the place in them at which the author goes on. */
export interface ModuleLine {
  readonly offset: number;
  readonly text: string;
  readonly cursor: { readonly line: number; readonly column: number };
}

export interface ModuleToAdd {
  /** From the repository's top, like `root`. */
  readonly path: string;
  readonly root: string;
  /** The line of its section's heading, and the mentions in that section. */
  readonly line: number;
  readonly mentions: readonly Mention[];
}

/** New lines, to stand after `after` lines of the page. The cursor goes to the end of `start`. */
interface Addition {
  readonly after: number;
  readonly start: string;
  readonly end?: string;
  readonly isApart?: boolean;
}

/** Starts a line about a module: beside those of its siblings, or else under its section's opening text. */
export function moduleLine(page: Document, module: ModuleToAdd): ModuleLine {
  const lines = page.text.split(LINE_BREAK);
  const {
    after,
    start,
    end = '',
    isApart,
  } = besideSibling(page.path, lines, module) ?? underOpening(page, lines, module);
  const lineBreak = lineBreakOf(page.text);
  const before = isApart ? lineBreak.repeat(2) : lineBreak;
  const behind = isApart && lines[after]?.trim() ? lineBreak : '';
  return {
    offset: page.lines.offsetAt(after, lines[after - 1].length + 1),
    text: before + start + end + behind,
    cursor: { line: after + (isApart ? 2 : 1), column: start.length + 1 },
  };
}

const asCode = (file: string, path: string) => (markupOf(file) === 'rst' ? `\`\`${path}\`\`` : `\`${path}\``);

function besideSibling(
  file: string,
  lines: readonly string[],
  { path, mentions }: ModuleToAdd,
): Addition | undefined {
  const siblings = mentions.filter(
    (each) => each.file === file && each.style !== 'link' && folderOf(each.path) === folderOf(path),
  );
  for (const { line, column, written, base, style } of siblings.sort((a, b) => b.line - a.line)) {
    const [lead, rest] = [
      lines[line - 1].slice(0, column - 1),
      lines[line - 1].slice(column - 1 + written.length),
    ];
    const name = relativeTo(base, path) + (written.endsWith('/') ? '/' : '');
    const [marks] = /^[`*]*/.exec(rest) ?? [''];
    if (style === 'branch' && line > 1) {
      const [caption = ''] = /^ +(#|\/\/|←|[-–—]{1,2}) /.exec(rest) ?? [];
      const padded = name.padEnd(written.length + caption.search(/ \S/));
      return {
        after: line - 1,
        start: `${lead.replace('└', '├')}${caption ? `${padded} ${caption.trimStart()}` : name}`,
      };
    }
    if (/^\| ?[`*]*$/.test(lead) && markupOf(file) === 'markdown')
      return {
        after: line,
        start: `${lead}${name}${marks} | `,
        end: ' |'.repeat(Math.max(1, rest.split('|').length - 2)),
      };
    if (/^ *[-*+]+ +[`*]+$/.test(lead) && marks !== '') {
      const indent = lead.search(/\S/);
      let after = line;
      // Its item goes on for as long as lines are set in further, or run on without a bullet.
      while (lines[after]?.trim() && (lines[after].search(/\S/) > indent || !/^ *[-*+]+ /.test(lines[after])))
        after++;
      return { after, start: `${lead}${name}${marks}: ` };
    }
  }
  return undefined;
}

function underOpening(page: Document, lines: readonly string[], { path, root, line }: ModuleToAdd): Addition {
  const own = Math.max(line, page.headings.at(0)?.line ?? 1);
  let after = (page.headings.find((heading) => heading.line > own)?.line ?? lines.length + 1) - 1;
  const isNextHeadings = (text: string) =>
    after < lines.length && markupOf(page.path) !== 'markdown' && /^(\[.*\]|\.\. _.*:)$/.test(text);
  const isOverline =
    markupOf(page.path) === 'rst' && after > own + 1 && lines[after - 1] === lines[after + 1];
  if (isOverline) after--;
  while (after > own && (lines[after - 1].trim() === '' || isNextHeadings(lines[after - 1]))) after--;
  const bullet = markupOf(page.path) === 'asciidoc' ? '*' : '-';
  return { after, start: `${bullet} ${asCode(page.path, relativeTo(root, path))}: `, isApart: true };
}
