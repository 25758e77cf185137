import type { Pages, Piece } from '../../content/pages';
import { isHeading } from '../../markup/outline';
import { proseOf } from '../page/sheet';
import { withBlocks } from './lines';
import { blocksOf, type Slot } from './skeleton';
import { spotsOf, type Spot } from './spots';
import { readWith, type Stretch } from './stretch';

export interface Insertion extends Spot {
  readonly blocks: readonly string[];
}

/** The first place at which the slots become the end of a stretch, and leave the rest of the page as it reads now. */
export async function insertionAt(
  pages: Pages,
  stretch: Stretch,
  slots: readonly Slot[],
): Promise<Insertion | undefined> {
  for (const spot of await spotsOf(pages, stretch)) {
    const first = await attempt(pages, stretch, spot, slots, stretch.depth);
    // An include can shift the depth of its headings.
    const final = first?.shift
      ? await attempt(pages, stretch, spot, slots, stretch.depth - first.shift)
      : first;
    if (final?.shift === 0) return { ...spot, blocks: final.blocks };
  }
  return undefined;
}

async function attempt(
  pages: Pages,
  { page, pieces, own, depth }: Stretch,
  { document, line }: Spot,
  slots: readonly Slot[],
  written: number,
) {
  if (written < 1) return undefined;
  const blocks = slots.flatMap((slot) => blocksOf(document.path, slot, written, pieces.filter(isHeading)));
  const rest = await readWith(pages, page, withBlocks(document, line, blocks));
  const added = rest.splice(pieces.indexOf(own[own.length - 1]) + 1, rest.length - pieces.length);
  const expected = slots.flatMap(({ heading, columns }) => [
    ...(heading ? ['heading'] : []),
    ...(columns ? ['table'] : []),
  ]);
  const isSound =
    added.map(({ kind }) => kind).join() === expected.join() && sketchOf(rest) === sketchOf(pieces);
  return isSound ? { blocks, shift: (added.find(isHeading)?.depth ?? depth) - depth } : undefined;
}

const sketchOf = (pieces: readonly Piece[]) =>
  pieces
    .map((piece) => (isHeading(piece) ? `${piece.depth} ${piece.text}` : `${piece.kind} ${proseOf(piece)}`))
    .join();
