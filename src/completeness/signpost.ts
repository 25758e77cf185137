import type { SectionPlace } from '../content/coverage';
import { partsOf } from '../content/own-content';
import { linksOf, pagesAt, partsOfLink } from '../content/page-links';
import type { Pages } from '../content/pages';
import { findHeading, type PlacedBlock } from '../markup/outline';
import { sizeOf } from './size';

/** With more words of its own, a section does more than lead elsewhere. */
const MOST_WORDS = 40;

/** A link by which a section sends its reader to where the matter is written. */
export interface Pointer {
  readonly file: string;
  readonly line: number;
  readonly target: string;
  /** Empty for the whole page. */
  readonly anchor: string;
}

/** The pages of this repository that a section leads to, from its heading or its text, if it does little else. */
export async function pointersOf(
  pages: Pages,
  { file, heading }: SectionPlace,
  blocks: readonly PlacedBlock[],
): Promise<Pointer[]> {
  if (sizeOf(blocks).substance > MOST_WORDS) return [];
  const title =
    heading === undefined ? undefined : findHeading((await pages.document(file))?.headings ?? [], heading);
  const own = new Set(partsOf(blocks).flatMap((part) => part.own));
  const linking = [
    ...(title ? [{ ...title, file }] : []),
    ...blocks.filter((block) => block.kind !== 'prose' || own.has(block)),
  ];
  const pointers = linking.flatMap((block) =>
    linksOf(block).flatMap((link) =>
      pagesAt(pages, link, block.file).map((target) => ({
        file: block.file,
        line: block.line,
        target,
        anchor: partsOfLink(link)[1],
      })),
    ),
  );
  const contents = blocks.find(({ kind }) => kind === 'toctree');
  for (const target of contents ? await pages.childrenOf(contents.file) : [])
    pointers.push({ file, line: contents?.line ?? 1, target, anchor: '' });
  return pointers.filter(({ target }) => target !== file);
}
