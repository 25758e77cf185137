import { escapeMarkdown } from '../../common/markdown-text';
import type { SectionText } from '../../completeness/text/section-text';
import type { Pages } from '../../content/pages';
import { Document } from '../../format/document';
import { headingText, markupOf } from '../../markup/markups';
import { findHeading, isHeading, type Heading, type PlacedBlock } from '../../markup/outline';
import type { Section } from '../../model/sad';
import { lastLineOf, withBlocks } from './lines';

/** A section within its page. */
export interface SectionInPage {
  /** With the section's heading, which it may have lacked. */
  readonly page: Document;
  /** What readers see of the page, with its includes in their place. */
  readonly blocks: readonly PlacedBlock[];
  /** The section's own, from its heading on. */
  readonly own: readonly PlacedBlock[];
  /** How deep a heading must be to be one of the section's parts. */
  readonly depth: number;
}

/** What readers would see of a page if one file were changed. */
export async function readWith(pages: Pages, page: Document, changed = page): Promise<PlacedBlock[]> {
  const root = changed.path === page.path ? changed : new Document(page.path, page.text);
  const { blocks } = await root.page(async (path) =>
    path === changed.path ? changed : pages.document(path),
  );
  return blocks.filter(({ kind }) => kind !== 'hidden');
}

const placeOf = ({ file, line, kind }: PlacedBlock) => `${kind} ${line} ${file}`;

export async function sectionInPage(
  pages: Pages,
  section: Section,
  sectionText: SectionText,
): Promise<SectionInPage> {
  const { heading } = sectionText;
  const page = (await pages.document(section.file)) ?? new Document(section.file, '');
  const blocks = await readWith(pages, page);
  const headings = blocks.filter(isHeading);
  const top = heading === undefined ? sectionText.title : findHeading(page.headings, heading);
  // In a page without a title, the outline's first heading would become that.
  const lacksHeading = heading === undefined ? headings.length === 0 && page.title === undefined : !top;
  if (lacksHeading) return withHeading(pages, page, headings, heading, section.title);

  const covered = new Set(sectionText.blocks.map(placeOf));
  const isTop = (block: PlacedBlock) =>
    isHeading(block) && block.line === top?.line && block.text === top.text;
  const own = blocks.filter((block) => isTop(block) || covered.has(placeOf(block)));
  const depths = own.flatMap((block) => (isHeading(block) && !isTop(block) ? block.depth : []));
  const outermost = depths.length > 0 ? depths.reduce((a, b) => Math.min(a, b)) : 2;
  return { page, blocks, own, depth: Math.max(outermost, (top?.depth ?? 0) + 1) };
}

/** A title goes to the top of the page, and a declared heading to its end. */
async function withHeading(
  pages: Pages,
  bare: Document,
  headings: readonly Heading[],
  heading: string | undefined,
  title: string,
): Promise<SectionInPage> {
  const { path, frontMatter, lines } = bare;
  const markup = markupOf(path);
  const depth = markup === 'asciidoc' || (heading !== undefined && headings.length > 0) ? 2 : 1;
  const name = (heading ?? title).replace(/\s+/g, ' ');
  const block = headingText(path, markup === 'markdown' ? escapeMarkdown(name) : name, depth, headings);
  const top = frontMatter?.bodyStart === undefined ? 0 : lines.lineAt(frontMatter.end);
  const page = withBlocks(bare, heading === undefined ? top : lastLineOf(bare), [block]);
  const blocks = await readWith(pages, page);
  return { page, blocks, own: heading === undefined ? blocks : blocks.slice(-1), depth: depth + 1 };
}
