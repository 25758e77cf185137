import { breathe } from '../../common/breathe';
import { Coverage } from '../../content/coverage';
import { isPlaceholder, partsOf, wordCount, type Part } from '../../content/own-content';
import type { Pages, Piece } from '../../content/pages';
import { entryOf } from '../../format/yaml/tree';
import { isHeading, type Block, type Heading } from '../../markup/outline';
import { isPage, markupOf } from '../../markup/markups';
import type { Section } from '../../model/sad';
import type { Project } from '../../project/project';
import { fold, Lexicon } from './lexicon';
import { nameOf, passagesOf, type Passage } from './passages';

/** A section as all detectors see it: what its author wrote, without comments, template help or empty tables. */
export interface Sheet {
  /** Its title, folded. */
  readonly name: string;
  /** The heading that it is declared by; none where it is a whole page. */
  readonly heading: string | undefined;
  /** All that the section covers, written or not. */
  readonly pieces: readonly Piece[];
  /** The heading that is the title of its page. */
  readonly title: (Piece & Heading) | undefined;
  readonly parts: readonly Part[];
  readonly passages: readonly Passage[];
  /** Those of a decision record's fields that its pages fill in their front-matter. */
  readonly fields: readonly string[];
  /** All its words, folded, with its title and those in its diagrams and listings. */
  readonly text: string;
  readonly words: number;
  readonly lexicon: Lexicon;
}

/** Reads each section once. It does not follow later edits. */
export class Sheets {
  private readonly coverage: Coverage;
  private readonly known = new Map<string, Sheet>();

  constructor(
    private readonly pages: Pages,
    private readonly project: Project,
  ) {
    this.coverage = Coverage.ofProject(pages, project);
  }

  async of(section: Section): Promise<Sheet> {
    const sheet = this.known.get(section.id) ?? (await this.read(section));
    this.known.set(section.id, sheet);
    return sheet;
  }

  private async read(section: Section): Promise<Sheet> {
    await breathe();
    const { id, file } = section;
    const heading = this.project.sources.get(id)?.declaration.heading;
    const pieces = isPage(file) ? await this.coverage.of({ file, heading }) : [];
    return sheetOf(section, heading, pieces, heading === undefined ? await fieldsIn(this.pages, pieces) : []);
  }
}

function sheetOf(
  section: Section,
  heading: string | undefined,
  pieces: readonly Piece[],
  fields: readonly string[],
): Sheet {
  const title = heading === undefined ? titleIn(pieces, section) : undefined;
  const parts = partsOf(pieces);
  const passages = passagesOf(parts, title);
  const blocks = passages.map(({ block }) => block);
  const prose = blocks.map(proseOf).join('\n');
  const names = new Set(passages.flatMap(({ under }) => under));
  return {
    name: nameOf(section.title),
    heading,
    pieces,
    title,
    parts,
    passages,
    fields,
    text: fold([section.title, ...names, prose, ...blocks.map(sourceOf)].join('\n')),
    words: wordCount(prose),
    lexicon: Lexicon.of(fold(prose), section.title),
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
  const isOutermost =
    first.file !== section.file || first.depth <= (markupOf(first.file) === 'asciidoc' ? 2 : 1);
  return isAlone && opensPage && isOutermost ? first : undefined;
}

const RECORD_FIELDS = ['status'];

async function fieldsIn(pages: Pages, pieces: readonly Piece[]): Promise<string[]> {
  const fields: string[] = [];
  for (const file of new Set(pieces.map((piece) => piece.file))) {
    const tree = (await pages.document(file))?.tree;
    for (const field of RECORD_FIELDS) {
      const value = entryOf(tree, field)?.value;
      if (value?.kind === 'scalar' && /^\p{L}/u.test(value.text) && !isPlaceholder(value.text))
        fields.push(field);
    }
  }
  return fields;
}
