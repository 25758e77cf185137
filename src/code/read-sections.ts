import { breathe } from '../common/breathe';
import { contentOf, type Place } from '../content/coverage';
import type { Pages, Piece } from '../content/pages';
import { findHeading } from '../markup/outline';
import type { FileTree } from './file-tree';
import { isExcused } from './findings/excuses';
import { newPlaceOf } from './findings/new-place';
import { FORMS } from './forms';
import { ownNamesAmong } from './forms/web-links';
import { Lookup } from './lookup';
import type { Mention } from './mention';
import { passagesOf } from './passages';

export interface PlacedSection extends Place {
  readonly id: string;
  readonly title: string;
}

export interface ReadSection extends PlacedSection {
  /** With its own heading. */
  readonly content: readonly Piece[];
  readonly mentions: readonly Mention[];
}

/** What each section says about the code. Where sections overlap, a mention belongs to the smallest. */
export async function readSections(
  pages: Pages,
  sections: readonly PlacedSection[],
  { tree, root, documents }: { tree: FileTree; root: string; documents: string },
): Promise<ReadSection[]> {
  const entries = new Set(sections.map(({ file }) => file));
  const read: (ReadSection & { mentions: Mention[] })[] = [];
  for (const section of sections) {
    const content = [...(await headingOf(pages, section)), ...(await contentOf(pages, section, entries))];
    read.push({ ...section, content, mentions: [] });
  }
  const links = read.flatMap(({ content }) =>
    content.flatMap((piece) => ('links' in piece ? piece.links : [])),
  );
  const lookup = new Lookup(
    tree,
    root,
    documents,
    ownNamesAmong(links, (path) => tree.has(path)),
  );

  const taken = new Set<string>();
  for (const { content, mentions, title } of read.toSorted((a, b) => a.content.length - b.content.length)) {
    for (const passage of passagesOf(content)) {
      await breathe();
      for (const form of FORMS) {
        for (const mention of form(passage, lookup)) {
          await breathe();
          if (!mention || taken.has(keyOf(mention))) continue;
          taken.add(keyOf(mention));
          if (mention.state !== 'gone') mentions.push(mention);
          else if (isExcused(mention, passage, title)) mentions.push({ ...mention, state: 'unsure' });
          else mentions.push({ ...mention, movedTo: newPlaceOf(mention.path, lookup) });
        }
      }
    }
  }
  return read;
}

const keyOf = ({ file, line, column, written }: Mention) =>
  `${file}:${line}:${column}:${column === 1 ? written : ''}`;

async function headingOf(pages: Pages, { file, heading }: Place): Promise<Piece[]> {
  const found =
    heading === undefined ? undefined : findHeading((await pages.document(file))?.headings ?? [], heading);
  return found ? [{ ...found, file }] : [];
}
