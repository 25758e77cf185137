import type { Annex, Block, Comment, Image, PlacedBlock } from './outline';

// Comments and the names of pictures ride on other blocks, so that a label and what it introduces stay neighbours.

export const commentsIn = (blocks: readonly PlacedBlock[]): { file: string; lines: Comment }[] =>
  blocks.flatMap(({ file, comments = [] }) => comments.map((lines) => ({ file, lines })));

export const imagesIn = (blocks: readonly PlacedBlock[]): (Image & { readonly file: string })[] =>
  blocks.flatMap(({ file, images = [] }) => images.map((image) => ({ ...image, file })));

/** A block for an annex, unless that is empty. */
export const annexed = (line: number, { comments, images }: Annex): Block[] =>
  comments?.length || images?.length ? [{ kind: 'hidden', line, isLoose: true, comments, images }] : [];

export const mergedAnnex = (parts: readonly Annex[]): Required<Annex> => ({
  comments: parts.flatMap(({ comments }) => comments ?? []),
  images: parts.flatMap(({ images }) => images ?? []),
});

const isLoose = (block: Block) => block.kind === 'hidden' && block.isLoose === true;

/** Hands each loose annex to the block before or after it, but never across a heading or to another file. */
export function withAnnexesAttached<B extends Block & { readonly file?: string }>(blocks: B[]): B[] {
  if (!blocks.some(isLoose)) return blocks;
  const groups: B[][] = [];
  for (const block of blocks) {
    const group = groups.at(-1);
    const canShare = (each: B) =>
      each.kind !== 'heading' && each.kind !== 'include' && each.file === block.file;
    if (!group || !canShare(group[0]) || !canShare(block)) groups.push([block]);
    else if (isLoose(block) || group.every(isLoose)) group.push(block);
    else groups.push([block]);
  }
  return groups.map((group) => {
    const host = group.find((block) => !isLoose(block)) ?? group[0];
    return group.length > 1 ? { ...host, ...mergedAnnex(group) } : host;
  });
}
