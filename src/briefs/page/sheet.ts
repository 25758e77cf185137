import { contentOf } from '../../content/coverage';
import { partsOf, wordCount, type Part } from '../../content/own-content';
import type { Pages, Piece } from '../../content/pages';
import { isHeading, type Block, type Heading } from '../../markup/outline';
import { markupOf } from '../../markup/markups';
import type { Section } from '../../model/sad';
import type { Project } from '../../project/project';
import { fold, Lexicon } from './lexicon';
import { nameOf, passagesOf, type Passage } from './passages';

/** A section as all detectors see it: what its author wrote, without comments, template help or empty tables. */
export interface Sheet {
  /** All that the section covers, written or not. */
  readonly pieces: readonly Piece[];
  /** The heading that is the title of its page. */
  readonly title: (Piece & Heading) | undefined;
  readonly parts: readonly Part[];
  readonly passages: readonly Passage[];
  /** The keys of its pages' front-matter that have a value. */
  readonly fields: readonly string[];
  /** All its words, folded, with its title and those in its diagrams and listings. */
  readonly text: string;
  readonly words: number;
  readonly lexicon: Lexicon;
}

export async function sheetOf(pages: Pages, project: Project, section: Section): Promise<Sheet> {
  const heading = project.sources.get(section.id)?.declaration.heading;
  const entries = new Set(project.sad.sections.map(({ file }) => file));
  const pieces = markupOf(section.file)
    ? await contentOf(pages, { file: section.file, heading }, entries)
    : [];
  const title = heading === undefined ? titleIn(pieces, section) : undefined;
  const parts = partsOf(pieces);
  const passages = passagesOf(parts, title);
  const blocks = passages.map(({ block }) => block);
  const prose = blocks.map(proseOf).join('\n');
  const names = new Set(passages.flatMap(({ under }) => under));
  return {
    pieces,
    title,
    parts,
    passages,
    fields: heading === undefined ? await fieldsIn(pages, pieces) : [],
    text: fold([section.title, ...names, prose, ...blocks.map(sourceOf)].join('\n')),
    words: wordCount(prose),
    lexicon: Lexicon.of(fold(prose)),
  };
}

export const proseOf = (block: Block): string =>
  block.kind === 'prose' ? block.text : block.kind === 'table' ? block.rows.flat().join('\n') : '';

const sourceOf = (block: Block) =>
  block.kind === 'diagram' || block.kind === 'code' ? (block.source?.text ?? block.caption ?? '') : '';

/** A page's first heading is its title, unless the page has that elsewhere and starts with one of its parts. */
function titleIn(pieces: readonly Piece[], section: Section): Sheet['title'] {
  const [first, ...others] = pieces.filter(isHeading);
  if (!first || nameOf(first.text) === nameOf(section.title)) return first;
  const isAlone = others.every(({ file, depth }) => file !== first.file || depth > first.depth);
  const opensPage = pieces.find(({ kind }) => kind !== 'hidden') === first;
  return isAlone && opensPage && first.depth <= (markupOf(first.file) === 'asciidoc' ? 2 : 1)
    ? first
    : undefined;
}

async function fieldsIn(pages: Pages, pieces: readonly Piece[]): Promise<string[]> {
  const fields: string[] = [];
  for (const file of new Set(pieces.map((piece) => piece.file))) {
    const tree = (await pages.document(file))?.tree;
    for (const { key, value } of tree?.kind === 'map' ? tree.entries : [])
      if (value.kind === 'scalar' && /^[\p{L}\p{N}]/u.test(value.text)) fields.push(nameOf(key.text));
  }
  return fields;
}
