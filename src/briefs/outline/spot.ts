import { LINE_BREAK } from '../../common/text';
import type { Pages, Piece } from '../../content/pages';
import { nameOf } from '../../files/paths';
import type { Document } from '../../format/document';
import { isPage, markupOf, type Markup } from '../../markup/markups';
import { findHeading, isHeading, type Heading } from '../../markup/outline';
import type { Sheet } from '../page/sheet';

/** Where a section ends, and how deep a heading must be there to be one of its parts. */
export interface Spot {
  readonly document: Document;
  /** How many of the document's lines come before it. */
  readonly line: number;
  readonly depth: number;
}

/** Lines that stand above a heading or an include and belong to it, or only part it from the section before. */
const PRELUDE: Readonly<Record<Markup, RegExp>> = {
  markdown:
    /^(<a (id|name)=[^<>]*>(<\/a>)?|\([\w.:-]+\)=|<div [^<>]*page-?break[^<>]*>(<\/div>)?|\\newpage)$/,
  asciidoc: /^(\[.*\]|<<<+|'''|\/\/(?!\/).*(tag::.*|={4}|-{4})|ifn?def::[^[\]]*\[\]|:leveloffset:.*)$/,
  rst: /^\.\. _[^:]+:$/,
};
const RULE = /^([-*_])\1{2,}$/;

const isSame = (a: Piece, b: Piece) => a.file === b.file && a.line === b.line && a.kind === b.kind;

/** Nothing where the section's page lacks its heading. */
export async function spotOf(
  pages: Pages,
  page: Document,
  heading: string | undefined,
  sheet: Sheet,
): Promise<Spot | undefined> {
  const all = await pages.read(page.path);
  const top = heading === undefined ? sheet.title : headingIn(all, page.path, heading);
  if (heading !== undefined && !top) return undefined;
  const files = new Set(all.map(({ file }) => file));
  const own = [...(top ? [top] : []), ...sheet.pieces].filter(({ file }) => files.has(file));
  const last = own.at(-1);
  const next = last && all[all.findLastIndex((piece) => isSame(piece, last)) + 1];
  const host = next && own.some(({ file }) => file === next.file) ? next.file : own[0]?.file;
  const document = (await pages.document(top && host ? host : page.path)) ?? page;

  const lines = document.text.split(LINE_BREAK).map((line) => line.trim());
  const end = next && (next.file === document.path ? next.line : includeAfter(document, own));
  const depth = depthOfParts(own.filter(isHeading), top) - offsetIn(document, own);
  return {
    document,
    line: end ? beforePrelude(document.path, lines, end - 1) : lines.findLastIndex(Boolean) + 1,
    depth,
  };
}

function headingIn(all: readonly Piece[], file: string, typed: string) {
  const headings = all.filter(isHeading).filter((piece) => piece.file === file);
  return findHeading(headings, typed) as (Piece & Heading) | undefined;
}

/** The line of the include that brings in what follows the section. */
function includeAfter(document: Document, own: readonly Piece[]): number | undefined {
  const from = own.findLast(({ file }) => file === document.path)?.line ?? 0;
  const taken = new Set(own.map(({ file }) => nameOf(file)));
  return document
    .outline()
    .find(
      (block) =>
        block.kind === 'include' &&
        block.line > from &&
        isPage(block.target) &&
        !taken.has(nameOf(block.target)),
    )?.line;
}

/** That of the parts that it has, or else one below its own heading. */
function depthOfParts(headings: readonly Heading[], top: Heading | undefined): number {
  const least = headings.reduce(
    (depth, heading) => (heading === top ? depth : Math.min(depth, heading.depth)),
    Infinity,
  );
  return Math.max(Number.isFinite(least) ? least : 2, (top?.depth ?? 0) + 1);
}

/** How much deeper a file's headings are read than they are written. */
function offsetIn(document: Document, own: readonly Piece[]): number {
  const read = own.filter(isHeading).findLast(({ file }) => file === document.path);
  const written = read && document.headings.find(({ line }) => line === read.line);
  return written ? read.depth - written.depth : 0;
}

function beforePrelude(path: string, lines: readonly string[], end: number): number {
  const prelude = PRELUDE[markupOf(path) ?? 'markdown'];
  const isOverline = (at: number) =>
    markupOf(path) === 'rst' && at === end - 1 && lines[at] === lines[end + 1];
  const isRule = (at: number) => markupOf(path) !== 'asciidoc' && RULE.test(lines[at]) && !lines[at - 1];
  let line = end;
  while (
    line > 0 &&
    (!lines[line - 1] || prelude.test(lines[line - 1]) || isRule(line - 1) || isOverline(line - 1))
  )
    line--;
  return line;
}
