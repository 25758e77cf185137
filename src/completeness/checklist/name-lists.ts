import { caseless } from '../../common/names';
import { isPlaceholder } from '../../content/own/placeholders';
import { wordCount } from '../../content/own/word-count';
import { withoutNumber, type Block, type Table } from '../../markup/outline';
import type { NameList } from '../../presets/checklists/checklist';
import type { Topic } from '../../presets/checklists/words/en';
import { columnsOf, foldedName, type LabelledBlock } from '../text/labelled-blocks';
import type { SectionText } from '../text/section-text';

// The names that one section brings in and others should use: its building blocks, its quality goals.

/** For each list of names, the kinds of section that bring its names in, the likeliest first. */
export const KINDS_WITH_NAME_LIST: Readonly<Record<NameList, readonly string[]>> = {
  blocks: [
    'arc42/building-blocks',
    '4+1/logical-view',
    'guidebook/software-architecture',
    'views-and-beyond/module-view',
    'generic/structure',
  ],
  goals: ['arc42/introduction', 'views-and-beyond/system-overview'],
};

const MOST_WORDS = 4;

/** The first of these that gives two names or more decides. */
const SOURCES: Readonly<Record<NameList, readonly ((sectionText: SectionText) => string[])[]>> = {
  blocks: [
    (sectionText) =>
      firstWith(sectionText, ({ block }) => isAbout(sectionText, 'blocks', block), namesInTable),
    (sectionText) => labelsUnder(sectionText, 'blocks'),
    (sectionText) => firstWith(sectionText, ({ block }) => block.kind === 'diagram', namesInDiagram),
  ],
  goals: [
    (sectionText) =>
      firstWith(sectionText, (labelled) => isUnder(sectionText, 'quality-goals', labelled), namesInTable),
    (sectionText) => labelsUnder(sectionText, 'quality-goals'),
  ],
};

export function nameListOf(sectionText: SectionText, nameList: NameList): string[] {
  for (const source of SOURCES[nameList]) {
    const names = source(sectionText)
      .map((name) => withoutNumber(name.replace(/\s+/g, ' ').trim()).replace(/[:.]$/, ''))
      .filter(isName);
    const distinct = [...new Map(names.map((name) => [caseless(name), name])).values()];
    if (distinct.length >= 2) return distinct;
  }
  return [];
}

const isName = (text: string) =>
  text.length <= 60 && /\p{L}{2}/u.test(text) && wordCount(text) <= MOST_WORDS && !isPlaceholder(text);

const isUnder = ({ lexicon }: SectionText, topic: Topic, { under }: LabelledBlock) =>
  lexicon.names(topic, under.at(-1) ?? '');

const isAbout = ({ lexicon }: SectionText, topic: Topic, block: Block) =>
  block.kind === 'table' && columnsOf(block).some((column) => lexicon.names(topic, column));

const firstWith = (
  sectionText: SectionText,
  test: (labelled: LabelledBlock) => boolean,
  namesIn: (block: Block) => string[],
) =>
  sectionText.labelledBlocks
    .filter(test)
    .map(({ block }) => namesIn(block))
    .find((names) => names.length >= 2) ?? [];

/** The labels of the first list under a heading for the topic. */
function labelsUnder(sectionText: SectionText, topic: Topic): string[] {
  const labelled = sectionText.labelledBlocks.filter(
    (labelled) => isUnder(sectionText, topic, labelled) && labelOfItem(labelled),
  );
  return labelled.filter(({ under }) => under.join() === labelled[0].under.join()).map(labelOfItem);
}

const labelOfItem = ({ block, labels }: LabelledBlock): string =>
  block.kind === 'prose' && block.list?.depth === 1 && labels.length > 0
    ? (block.label ?? block.text.split(':')[0])
    : '';

const namesInTable = (block: Block) => (block.kind === 'table' ? nameColumnOf(block) : []);

/** The first column of short, distinct names: not the ranks, the ids or the descriptions. */
function nameColumnOf({ rows: [header, ...body] }: Table): string[] {
  const isId = (cell: string) => /^\p{L}{1,4} ?\d/u.test(foldedName(cell));
  return (
    header
      .map((_, column) => body.map((row) => row[column] ?? ''))
      .find(
        (cells) =>
          new Set(cells).size === cells.length &&
          cells.filter((cell) => isName(cell) && !isId(cell)).length >= 0.75 * cells.length,
      ) ?? []
  );
}

/** The labelled boxes of a Mermaid flowchart, and the elements of a C4 or PlantUML diagram. */
const BOX =
  /\w\[[("]{0,2}([^\][()"<\\\n]{1,60})|(?:Container|Component)(?:Db|Queue)?\(\w{1,60}, ?"([^"\n]{1,60})"|^ {0,12}(?:component|database) "([^"\\\n]{1,60})/gm;

/** A Mermaid box without a label shows its id. */
const BARE_BOX = /(?<![\w[("])\p{Lu}\p{Ll}{2,30}(?= -->)|(?<=--> )\p{Lu}\p{Ll}{2,30}$/gmu;

const LABELLED_ID = /\p{Lu}\p{Ll}{2,30}(?=[[({])|(?<= as )\p{Lu}\p{Ll}{2,30}/gu;

function namesInDiagram(block: Block): string[] {
  const text = (block.kind === 'diagram' && block.source?.text) || '';
  const labelled = [...text.matchAll(BOX)].map((box) => box[1] ?? box[2] ?? box[3]);
  const withLabel = new Set(text.match(LABELLED_ID));
  const bare = (text.match(BARE_BOX) ?? []).filter((id) => !withLabel.has(id));
  return [...labelled, ...bare];
}
