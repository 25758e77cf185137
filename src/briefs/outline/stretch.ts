import { escapeMarkdown } from '../../common/markdown-text';
import type { Pages, Piece } from '../../content/pages';
import { Document } from '../../format/document';
import { headingText, markupOf } from '../../markup/markups';
import { findHeading, isHeading, type Heading } from '../../markup/outline';
import type { Section } from '../../model/sad';
import type { Sheet } from '../page/sheet';
import { lastLineOf, withBlocks } from './lines';

/** A section within its page. */
export interface Stretch {
  /** With the section's heading, which it may have lacked. */
  readonly page: Document;
  /** What readers see of the page, with its includes in their place. */
  readonly pieces: readonly Piece[];
  /** The section's own, from its heading on. */
  readonly own: readonly Piece[];
  /** How deep a heading must be to be one of the section's parts. */
  readonly depth: number;
}

/** What readers would see of a page if one file were changed. */
export async function readWith(pages: Pages, page: Document, changed = page): Promise<Piece[]> {
  const root = changed.path === page.path ? changed : new Document(page.path, page.text);
  const { pieces } = await root.page(async (path) =>
    path === changed.path ? changed : pages.document(path),
  );
  return pieces.filter(({ kind }) => kind !== 'hidden');
}

const placeOf = ({ file, line, kind }: Piece) => `${kind} ${line} ${file}`;

export async function stretchOf(pages: Pages, section: Section, sheet: Sheet): Promise<Stretch> {
  const { heading } = sheet;
  const page = (await pages.document(section.file)) ?? new Document(section.file, '');
  const pieces = await readWith(pages, page);
  const headings = pieces.filter(isHeading);
  const top = heading === undefined ? sheet.title : findHeading(page.headings, heading);
  // In a page without a title, the outline's first heading would become that.
  const lacksHeading = heading === undefined ? headings.length === 0 && page.title === undefined : !top;
  if (lacksHeading) return withHeading(pages, page, headings, heading, section.title);

  const covered = new Set(sheet.pieces.map(placeOf));
  const isTop = (piece: Piece) => isHeading(piece) && piece.line === top?.line && piece.text === top.text;
  const own = pieces.filter((piece) => isTop(piece) || covered.has(placeOf(piece)));
  const depths = own.flatMap((piece) => (isHeading(piece) && !isTop(piece) ? piece.depth : []));
  const outermost = depths.length > 0 ? depths.reduce((a, b) => Math.min(a, b)) : 2;
  return { page, pieces, own, depth: Math.max(outermost, (top?.depth ?? 0) + 1) };
}

/** A title goes to the top of the page, and a declared heading to its end. */
async function withHeading(
  pages: Pages,
  bare: Document,
  headings: readonly Heading[],
  heading: string | undefined,
  title: string,
): Promise<Stretch> {
  const { path, frontMatter, lines } = bare;
  const markup = markupOf(path);
  const depth = markup === 'asciidoc' || (heading !== undefined && headings.length > 0) ? 2 : 1;
  const name = (heading ?? title).replace(/\s+/g, ' ');
  const block = headingText(path, markup === 'markdown' ? escapeMarkdown(name) : name, depth, headings);
  const top = frontMatter?.bodyStart === undefined ? 0 : lines.lineAt(frontMatter.end);
  const page = withBlocks(bare, heading === undefined ? top : lastLineOf(bare), [block]);
  const pieces = await readWith(pages, page);
  return { page, pieces, own: heading === undefined ? pieces : pieces.slice(-1), depth: depth + 1 };
}
