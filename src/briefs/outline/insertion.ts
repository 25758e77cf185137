import { proseOf } from '../../completeness/text/section-text';
import type { Pages } from '../../content/pages';
import { isHeading, type PlacedBlock } from '../../markup/outline';
import { insertionPointsOf, type InsertionPoint } from './insertion-points';
import { withBlocks } from './lines';
import { readWith, type SectionInPage } from './section-in-page';
import { blocksOf, type Slot } from './skeleton';

export interface Insertion extends InsertionPoint {
  readonly blocks: readonly string[];
}

/** The first place at which the slots become the end of a section, and leave the rest of the page as it reads now. */
export async function insertionAt(
  pages: Pages,
  inPage: SectionInPage,
  slots: readonly Slot[],
): Promise<Insertion | undefined> {
  for (const point of await insertionPointsOf(pages, inPage)) {
    const first = await attempt(pages, inPage, point, slots, inPage.depth);
    // An include can shift the depth of its headings.
    const final = first?.shift
      ? await attempt(pages, inPage, point, slots, inPage.depth - first.shift)
      : first;
    if (final?.shift === 0) return { ...point, blocks: final.blocks };
  }
  return undefined;
}

async function attempt(
  pages: Pages,
  { page, blocks, own, depth }: SectionInPage,
  { document, line }: InsertionPoint,
  slots: readonly Slot[],
  written: number,
) {
  if (written < 1) return undefined;
  const texts = slots.flatMap((slot) => blocksOf(document.path, slot, written, blocks.filter(isHeading)));
  const rest = await readWith(pages, page, withBlocks(document, line, texts));
  const added = rest.splice(blocks.indexOf(own[own.length - 1]) + 1, rest.length - blocks.length);
  const expected = slots.flatMap(({ heading, columns }) => [
    ...(heading ? ['heading'] : []),
    ...(columns ? ['table'] : []),
  ]);
  const isSound =
    added.map(({ kind }) => kind).join() === expected.join() && sketchOf(rest) === sketchOf(blocks);
  return isSound ? { blocks: texts, shift: (added.find(isHeading)?.depth ?? depth) - depth } : undefined;
}

const sketchOf = (blocks: readonly PlacedBlock[]) =>
  blocks
    .map((block) => (isHeading(block) ? `${block.depth} ${block.text}` : `${block.kind} ${proseOf(block)}`))
    .join();
