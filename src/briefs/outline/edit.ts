import { estimate } from '../../adoption/estimate/estimate';
import { escapeMarkdown } from '../../common/markdown-text';
import { LINE_BREAK, lineBreakOf, lineEnd } from '../../common/text';
import { UserError } from '../../common/user-error';
import type { Pages } from '../../content/pages';
import type { FileChange } from '../../files/file-system';
import { Document } from '../../format/document';
import { headingText, markupOf } from '../../markup/markups';
import { sectionOf } from '../../model/sad';
import type { Project } from '../../project/project';
import type { Brief } from '../brief';
import { checkedItems } from '../brief-of';
import { sheetOf } from '../page/sheet';
import { blocksOf, type Slot } from './skeleton';
import { slotsFor } from './slots';
import { spotOf, type Spot } from './spot';

export interface OutlineEdit extends FileChange {
  /** The line at which the outline starts, in the new text. */
  readonly line: number;
}

const DEEPEST = 6;

/** Adds headings and empty tables for a brief's missing points. Nothing where each has its room already. */
export async function outlineEdit(
  pages: Pages,
  project: Project,
  brief: Brief,
): Promise<OutlineEdit | undefined> {
  const section = sectionOf(project.sad, brief.id);
  if (!markupOf(section.file))
    throw new UserError(
      `${section.title} has no page. Give it one in ${section.file}, as in "file: ${section.id}.md".`,
    );
  const sheet = await sheetOf(pages, project, section);
  const checked = await checkedItems(pages, project, project.sad, section, sheet, brief.to);
  const slots = slotsFor(
    sheet,
    checked.filter(({ point }) => point.present === false).map(({ item }) => item),
  );
  if (slots.length === 0) return undefined;

  const found = await pages.document(section.file);
  const page = found ?? new Document(section.file, '');
  const heading = project.sources.get(section.id)?.declaration.heading;
  const spot = await spotOf(pages, page, heading, sheet);
  const isUntitled =
    heading === undefined && page.title === undefined && !sheet.pieces.some(({ kind }) => kind === 'heading');
  const edit = insert(spot && !isUntitled ? spot : withTitle(page, heading, section.title), slots);
  const before = spot && spot.document !== page ? spot.document.text : found?.text;
  return { ...edit, before };
}

/** The end of a page, once it has the heading that the section lacks. Without one, the outline's first would be its title. */
function withTitle(page: Document, heading: string | undefined, title: string): Spot {
  const { path, headings, frontMatter } = page;
  const isAsciiDoc = markupOf(path) === 'asciidoc';
  const depth = isAsciiDoc || (heading !== undefined && headings.length > 0) ? 2 : 1;
  const name = (heading ?? title).replace(/\s+/g, ' ');
  const block = headingText(
    path,
    markupOf(path) === 'markdown' ? escapeMarkdown(name) : name,
    depth,
    headings,
  );
  const bodyStart = frontMatter?.bodyStart === undefined ? 0 : page.lines.lineAt(frontMatter.end);
  const document = withBlocks(page, heading === undefined ? bodyStart : lastLineOf(page), [block]);
  return { document, line: lastLineOf(document), depth: depth + 1 };
}

const lastLineOf = ({ text }: Document) => text.split(LINE_BREAK).findLastIndex((line) => line.trim()) + 1;

function insert({ document, line, depth }: Spot, slots: readonly Slot[]): Omit<OutlineEdit, 'before'> {
  const { path, headings } = document;
  const refusal = (reason: string) => new UserError(`${path}:${line}: No outline was inserted. ${reason}`);
  if (depth > DEEPEST) throw refusal("The section's heading is too deep to have headings under it.");
  const next = withBlocks(
    document,
    line,
    slots.flatMap((slot) => blocksOf(path, slot, depth, headings)),
  );
  const isIntact =
    next.headings.length === headings.length + slots.length &&
    estimate(next.outline()).level <= estimate(document.outline()).level;
  if (!isIntact)
    throw refusal('The section ends inside a listing, a comment or another block. Close that first.');
  return { path, after: next.text, line: line + 2 };
}

/** A document with blocks after one of its lines, and a blank line on either side of each. */
function withBlocks({ path, text, lines }: Document, line: number, blocks: readonly string[]): Document {
  const at = line === 0 ? Number(text.startsWith('\uFEFF')) : lineEnd(text, lines.offsetAt(line, 1));
  const rest = text
    .slice(at)
    .split(LINE_BREAK, 3)
    .map((each) => each.trim());
  const following = line === 0 ? ['', ...rest] : rest;
  const closing = (line === 0 || rest.length === 1 ? '\n' : '') + (following[1] ? '\n' : '');
  const added = `${line === 0 ? '' : '\n\n'}${blocks.join('\n\n')}${closing}`;
  return new Document(path, text.slice(0, at) + added.replaceAll('\n', lineBreakOf(text)) + text.slice(at));
}
