import { letOthersRun } from '../common/pacing';
import { Coverage, type SectionPlace, type PlacedSection } from '../content/coverage';
import type { Pages } from '../content/pages';
import { findHeading, type PlacedBlock } from '../markup/outline';
import type { FileTree } from '../repository/tree/file-tree';
import { isExcused } from './excuses';
import { FORMS } from './forms';
import { ownNamesAmong, mainBranchLinksIn } from './forms/web-links';
import { Lookup } from './lookup';
import type { Mention } from './mention';
import { newPlaceOf } from './new-place';
import { passagesOf, type Passage } from './passages';
import { placedIn, placeKeyOf } from './placing';

export interface ReadSection extends PlacedSection {
  /** With its own heading. */
  readonly content: readonly PlacedBlock[];
  readonly mentions: readonly Mention[];
  /** Those that no smaller section covers. */
  readonly passages: readonly (Passage & { readonly mentions: readonly Mention[] })[];
}

/** What each section says about the code. Where sections overlap, a mention belongs to the smallest. */
export async function readSections(
  pages: Pages,
  sections: readonly PlacedSection[],
  { tree, root, documents }: { tree: FileTree; root: string; documents: string },
): Promise<ReadSection[]> {
  const coverage = new Coverage(pages, sections);
  const read: (ReadSection & { mentions: Mention[]; passages: ReadSection['passages'][number][] })[] = [];
  for (const section of sections) {
    const content = [...(await headingOf(pages, section)), ...(await coverage.of(section))];
    read.push({ ...section, content, mentions: [], passages: [] });
  }
  const links = read.flatMap(({ content }) =>
    content.flatMap((block) => ('links' in block ? block.links : [])),
  );
  const lookup = new Lookup(
    tree,
    root,
    documents,
    ownNamesAmong(mainBranchLinksIn(links), (path) => tree.has(path)),
  );

  const taken = new Set<string>();
  for (const { content, mentions, passages, title } of read.toSorted(
    (a, b) => a.content.length - b.content.length,
  )) {
    for (const passage of passagesOf(content)) {
      const { file, line } = passage.blocks[0];
      const page = await pages.document(file);
      const earlier = mentions.length;
      for (const found of mentionsIn(passage, lookup)) {
        await letOthersRun();
        const mention = found && page ? placedIn(page, found) : found;
        const key = mention && placeKeyOf(mention);
        if (!key || taken.has(key)) continue;
        taken.add(key);
        if (mention.state !== 'gone') mentions.push(mention);
        else if (isExcused(mention, passage, title, tree)) mentions.push({ ...mention, state: 'unsure' });
        else mentions.push({ ...mention, movedTo: newPlaceOf(mention.path, lookup) });
      }
      const place = `${file}:${line}:${passage.blocks[0].kind}`;
      if (!taken.has(place)) passages.push({ ...passage, mentions: mentions.slice(earlier) });
      taken.add(place);
    }
  }
  return read;
}

function* mentionsIn(passage: Passage, lookup: Lookup): Generator<Mention | undefined> {
  for (const form of FORMS) yield* form(passage, lookup);
  yield;
}

async function headingOf(pages: Pages, { file, heading }: SectionPlace): Promise<PlacedBlock[]> {
  const found = heading !== undefined && findHeading((await pages.document(file))?.headings ?? [], heading);
  return found ? [{ ...found, file }] : [];
}
