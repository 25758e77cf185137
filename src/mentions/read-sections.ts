import { letOthersRun } from '../common/pacing';
import { Coverage, type SectionPlace, type PlacedSection } from '../content/coverage';
import type { Pages } from '../content/pages';
import type { Document } from '../format/document';
import { findHeading, type PlacedBlock } from '../markup/outline';
import type { FileTree } from '../repository/tree/file-tree';
import { isExcused } from './excuses';
import { FORMS } from './forms';
import { ownNamesAmong } from './forms/web-links';
import { Lookup } from './lookup';
import type { Mention } from './mention';
import { newPlaceOf } from './new-place';
import { passagesOf, type Passage } from './passages';

export interface ReadSection extends PlacedSection {
  /** With its own heading. */
  readonly content: readonly PlacedBlock[];
  readonly mentions: readonly Mention[];
}

/** How far after the start of its paragraph or table a word is looked for. */
const REACH = 20_000;

/** What each section says about the code. Where sections overlap, a mention belongs to the smallest. */
export async function readSections(
  pages: Pages,
  sections: readonly PlacedSection[],
  { tree, root, documents }: { tree: FileTree; root: string; documents: string },
): Promise<ReadSection[]> {
  const coverage = new Coverage(pages, sections);
  const read: (ReadSection & { mentions: Mention[] })[] = [];
  for (const section of sections) {
    const content = [...(await headingOf(pages, section)), ...(await coverage.of(section))];
    read.push({ ...section, content, mentions: [] });
  }
  const links = read.flatMap(({ content }) =>
    content.flatMap((block) => ('links' in block ? block.links : [])),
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
      const page = await pages.document(passage.blocks[0].file);
      for (const found of mentionsIn(passage, lookup)) {
        await letOthersRun();
        const mention = found && page ? placedIn(page, found) : found;
        const key = mention && `${mention.file}:${mention.line}:${mention.column}`;
        if (!key || taken.has(key)) continue;
        taken.add(key);
        if (mention.state !== 'gone') mentions.push(mention);
        else if (isExcused(mention, passage, title)) mentions.push({ ...mention, state: 'unsure' });
        else mentions.push({ ...mention, movedTo: newPlaceOf(mention.path, lookup) });
      }
    }
  }
  return read;
}

function* mentionsIn(passage: Passage, lookup: Lookup): Generator<Mention | undefined> {
  for (const form of FORMS) yield* form(passage, lookup);
  yield;
}

/** Moves a mention on to where its text stands. A listing has lost its indentation, and plain words their place. */
function placedIn({ text, lines }: Document, mention: Mention): Mention {
  const { written } = mention;
  const from = lines.offsetAt(mention.line, mention.column);
  if (text.startsWith(written, from)) return mention;
  const ahead = text.slice(from, from + REACH);
  let place = ahead.indexOf(written);
  while (place > 0 && /[\w/.-]/.test(ahead[place - 1])) place = ahead.indexOf(written, place + 1);
  if (place < 0) return mention;
  const { line, column } = lines.locate({ start: from + place, end: from + place });
  return { ...mention, line, column };
}

async function headingOf(pages: Pages, { file, heading }: SectionPlace): Promise<PlacedBlock[]> {
  const found = heading !== undefined && findHeading((await pages.document(file))?.headings ?? [], heading);
  return found ? [{ ...found, file }] : [];
}
