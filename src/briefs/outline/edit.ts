import { UserError } from '../../common/user-error';
import type { Pages, Piece } from '../../content/pages';
import type { FileChange } from '../../files/file-system';
import type { Document } from '../../format/document';
import { isPage } from '../../markup/markups';
import { isHeading } from '../../markup/outline';
import { sectionOf } from '../../model/sad';
import type { Project } from '../../project/project';
import type { Brief } from '../brief';
import { checkItems } from '../checking';
import { proseOf, Sheets } from '../page/sheet';
import { withBlocks } from './lines';
import { blocksOf, type Slot } from './skeleton';
import { slotsFor } from './slots';
import { spotsOf, type Spot } from './spots';
import { readWith, stretchOf, type Stretch } from './stretch';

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
  const refusal = (reason: string) =>
    new UserError(`${section.file}:${section.line}: No outline was inserted. ${reason}`);
  if (!isPage(section.file))
    throw refusal(`${section.title} has no page. Give it one, as in "file: ${section.id}.md".`);
  const sheets = new Sheets(pages, project);
  const sheet = await sheets.of(section);
  const checked = await checkItems(sheets, project.sad, section, brief.to);
  const slots = slotsFor(
    sheet,
    checked.filter(({ point }) => point.present === false).map(({ item }) => item),
  );
  if (slots.length === 0) return undefined;

  const stretch = await stretchOf(pages, section, sheet);
  if (stretch.depth > DEEPEST)
    throw refusal('Its heading is too deep to have headings under it. Move it up a level.');
  for (const spot of await spotsOf(pages, stretch)) {
    const changed = await insert(pages, stretch, spot, slots);
    if (!changed) continue;
    const { path, text: after } = changed;
    return { path, before: await pages.text(path), after, line: spot.line === 0 ? 1 : spot.line + 2 };
  }
  throw refusal('The section seems to end inside a listing, a comment or another block. Close that first.');
}

/** The file with the slots at a spot, if the page then reads as before, with the slots as the section's last parts. */
async function insert(
  pages: Pages,
  stretch: Stretch,
  { document, line }: Spot,
  slots: readonly Slot[],
): Promise<Document | undefined> {
  const { page, pieces, own, depth } = stretch;
  const end = pieces.indexOf(own[own.length - 1]) + 1;
  const attempt = async (written: number) => {
    const blocks = slots.flatMap((slot) => blocksOf(document.path, slot, written, pieces.filter(isHeading)));
    const changed = withBlocks(document, line, blocks);
    const all = await readWith(pages, page, changed);
    const added = all.splice(end, all.length - pieces.length);
    const headings = added.filter(isHeading);
    const isSound =
      headings.map(({ text }) => text).join() === slots.map(({ heading }) => heading).join() &&
      added.every(({ kind }) => kind === 'heading' || kind === 'table') &&
      all.map(sketchOf).join() === pieces.map(sketchOf).join();
    return isSound ? { changed, shift: headings[0].depth - depth } : undefined;
  };
  const first = await attempt(depth);
  // An include can shift the depth of its headings.
  const final = first && first.shift !== 0 ? await attempt(depth - first.shift) : first;
  return final?.shift === 0 ? final.changed : undefined;
}

const sketchOf = (piece: Piece) =>
  isHeading(piece) ? `${piece.depth} ${piece.text}` : `${piece.kind} ${proseOf(piece)}`;
