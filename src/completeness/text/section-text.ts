import { letOthersRun } from '../../common/pacing';
import { Coverage } from '../../content/coverage';
import { isPlaceholder, partsOf, wordCount, type Part } from '../../content/own-content';
import type { Pages, PlacedBlock } from '../../content/pages';
import { entryOf } from '../../format/yaml/tree';
import { isHeading, type Block, type Heading } from '../../markup/outline';
import { isPage, markupOf } from '../../markup/markups';
import type { Section } from '../../model/sad';
import type { Project } from '../../project/project';
import { fold, Lexicon } from './lexicon';
import { foldedName, labelledBlocksOf, type LabelledBlock } from './labelled-blocks';

/** A section as all detectors see it: what its author wrote, without comments, template help or empty tables. */
export interface SectionText {
  /** Its title, folded. */
  readonly name: string;
  /** The heading that it is declared by; none where it is a whole page. */
  readonly heading: string | undefined;
  /** All that the section covers, written or not. */
  readonly blocks: readonly PlacedBlock[];
  /** The heading that is the title of its page. */
  readonly title: (PlacedBlock & Heading) | undefined;
  readonly parts: readonly Part[];
  readonly labelledBlocks: readonly LabelledBlock[];
  /** Those of a decision record's fields that its pages fill in their front-matter. */
  readonly fields: readonly string[];
  /** All its words, folded, with its title and those in its diagrams and listings. */
  readonly text: string;
  readonly words: number;
  readonly lexicon: Lexicon;
}

/** Reads each section once. It does not follow later edits. */
export class SectionTexts {
  private readonly coverage: Coverage;
  private readonly known = new Map<string, SectionText>();

  constructor(
    private readonly pages: Pages,
    private readonly project: Project,
  ) {
    this.coverage = Coverage.ofProject(pages, project);
  }

  async of(section: Section): Promise<SectionText> {
    const sectionText = this.known.get(section.id) ?? (await this.read(section));
    this.known.set(section.id, sectionText);
    return sectionText;
  }

  private async read(section: Section): Promise<SectionText> {
    await letOthersRun();
    const { id, file } = section;
    const heading = this.project.sources.get(id)?.declaration.heading;
    const blocks = isPage(file) ? await this.coverage.of({ file, heading }) : [];
    return sectionTextOf(
      section,
      heading,
      blocks,
      heading === undefined ? await fieldsIn(this.pages, blocks) : [],
    );
  }
}

function sectionTextOf(
  section: Section,
  heading: string | undefined,
  blocks: readonly PlacedBlock[],
  fields: readonly string[],
): SectionText {
  const title = heading === undefined ? titleIn(blocks, section) : undefined;
  const parts = partsOf(blocks);
  const labelledBlocks = labelledBlocksOf(parts, title);
  const own = labelledBlocks.map(({ block }) => block);
  const prose = own.map(proseOf).join('\n');
  const names = new Set(labelledBlocks.flatMap(({ under }) => under));
  return {
    name: foldedName(section.title),
    heading,
    blocks,
    title,
    parts,
    labelledBlocks,
    fields,
    text: fold([section.title, ...names, prose, ...own.map(sourceOf)].join('\n')),
    words: wordCount(prose),
    lexicon: Lexicon.of(fold(prose), section.title),
  };
}

export const proseOf = (block: Block): string =>
  block.kind === 'prose' ? block.text : block.kind === 'table' ? block.rows.flat().join('\n') : '';

const sourceOf = (block: Block) =>
  block.kind === 'diagram' || block.kind === 'code' ? (block.source?.text ?? block.caption ?? '') : '';

/** A page's first heading is its title, unless the page has that elsewhere and starts with one of its parts. */
function titleIn(blocks: readonly PlacedBlock[], section: Section): SectionText['title'] {
  const [first, ...others] = blocks.filter(isHeading);
  if (!first || foldedName(first.text) === foldedName(section.title)) return first;
  const isAlone = others.every(({ file, depth }) => file !== first.file || depth > first.depth);
  const opensPage = blocks.find(({ kind }) => kind !== 'hidden') === first;
  const isOutermost =
    first.file !== section.file || first.depth <= (markupOf(first.file) === 'asciidoc' ? 2 : 1);
  return isAlone && opensPage && isOutermost ? first : undefined;
}

const RECORD_FIELDS = ['status'];

async function fieldsIn(pages: Pages, blocks: readonly PlacedBlock[]): Promise<string[]> {
  const fields: string[] = [];
  for (const file of new Set(blocks.map((block) => block.file))) {
    const tree = (await pages.document(file))?.tree;
    for (const field of RECORD_FIELDS) {
      const value = entryOf(tree, field)?.value;
      if (value?.kind === 'scalar' && /^\p{L}/u.test(value.text) && !isPlaceholder(value.text))
        fields.push(field);
    }
  }
  return fields;
}
