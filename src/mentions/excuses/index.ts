import { LINE_BREAK } from '../../common/text';
import type { PlacedBlock } from '../../content/pages';
import { isDecisionFolder } from '../../content/page-kinds';
import { withoutNumber } from '../../markup/outline';
import type { Mention } from '../mention';
import { isPlaceholder, isProduct, isSource } from '../../repository/file-names';
import { sourceOf, type Passage } from '../passages';

const anyOf = (...words: string[]) =>
  new RegExp(`(?<![\\p{L}\\p{N}_/.-])(${words.join('|')})(?![\\p{L}\\p{N}_/])`, 'iu');

const PAST = [
  'was',
  'were',
  'had',
  'once lived',
  'used to (be|live|hold|have)',
  'former(ly)?',
  'previous(ly)?',
  'originally',
  'no longer',
  'removed',
  'deleted',
  'renamed',
  'moved',
  'replaced',
  'replaces',
  'superseded',
  'retired',
  'extracted from',
  'merged into',
  'split from',
  'the old',
  'historical(ly)?',
  'deprecated',
  '(at|on|in) (tag|branch|commit)',
  'the \\S+ (tag|branch)',
  'früher',
  'ehemal\\p{L}+',
  'entfernt',
  'anteriormente',
  'eliminad[oa]s?',
  'removid[oa]s?',
  'supprimée?s?',
];
const FUTURE = [
  'will',
  'would',
  'could',
  'should',
  'planned',
  'future',
  'proposed',
  'todo',
  'tbd',
  'not yet',
  'to be \\p{L}+(ed|en)',
  'coming soon',
  'optional',
  'geplant',
  'futur[oa]',
  'planejad[oa]',
];
const ABSENT = [
  'there is no',
  'no separate',
  "do(es)?( not|n't) (exist|have|create)",
  'instead of',
  'rather than',
  'if (present|it exists)',
  'bad:',
  'avoid',
  'may be',
];
const MADE = [
  'generated',
  'generates',
  'emits',
  'written to',
  'writes',
  'created (at|on|by|when)',
  'at run ?time',
  'git-?ignored',
  'not (committed|tracked)',
  'upstream',
  'your',
  'generiert',
];
const OTHER_SIGNS =
  /[❌🚧🔜]|已删除|已移除|已废弃|计划|待实现|未来|例如|削除|タグ上|ブランチ|予定|삭제|예정|удал[её]н|планир/u;

const HEDGE = anyOf(...PAST, ...FUTURE, ...ABSENT, ...MADE);
/** These hedge only what follows them. */
const EXAMPLE = anyOf(
  'e\\.g\\.?',
  'for (example|instance)',
  'such as',
  'example:',
  'say',
  'creat(e|ing)',
  'add',
  'z\\. ?b\\.',
  'no',
);
const HEDGING_LEAD_IN = anyOf(
  'example',
  'before',
  'old',
  'target',
  'recommended',
  'suggested',
  'typical',
  'template',
  'new \\p{L}+',
);

const HEDGING_TITLE = anyOf(
  'histor(y|ical)',
  'change ?log',
  'release notes',
  'migration (notes|guide|plan|path|from)',
  'legacy',
  'removed',
  'deprecated',
  'roadmap',
  'future',
  'planned',
  'proposed',
  'proposals?',
  'next steps',
  'target (architecture|structure|layout|state)',
  'examples?',
  'adding',
  'add an?',
  'creating',
  'how to',
  'extending',
  'alternatives?',
  'naming',
  'rejected',
  'adrs?[- ]?\\d*',
  'decision (log|records?)',
  '(architect\\p{L}+|design) decisions',
  '\\p{L}*entscheidungen',
);

export const isAccountOfThePast = (file: string) =>
  file
    .split('/')
    .some(
      (name) =>
        isDecisionFolder(name) ||
        /^(adr[-_]?\d|change-?log|history|archived?\b|rfcs?\b|proposals?\b)/i.test(name),
    );

/** Whether the page does not claim that this path is there today: it tells of the past, a plan or an example. */
export function isExcused(mention: Mention, { blocks, headings, leadIn }: Passage, title: string): boolean {
  const { file, written, path, line, style } = mention;
  if (
    isAccountOfThePast(file) ||
    isPlaceholder(written) ||
    (isProduct(path) && !isSource(path)) ||
    isProduct(written)
  )
    return true;
  if (
    isDecisionFolder(title) ||
    headings.some((heading) => HEDGING_TITLE.test(withoutNumber(proseOf(heading))))
  )
    return true;
  const lead = leadIn ? lastSentenceOf(proseOf(leadIn)) : '';
  if (lead.endsWith(':') && (HEDGE.test(lead) || HEDGING_LEAD_IN.test(lead))) return true;

  const block = blocks.findLast((each) => each.line <= line) ?? blocks[0];
  const text = wordsAround(mention, block);
  const place = style === 'link' && !text.includes(written) ? text.length : text.indexOf(written);
  const before = lastSentenceOf(text.slice(Math.max(0, place - 300), Math.max(0, place)));
  const [after] = text.slice(place + written.length, place + written.length + 300).split(SENTENCE_END);
  const words = `${before} ${after}`;
  return HEDGE.test(words) || OTHER_SIGNS.test(words) || EXAMPLE.test(before.slice(-40));
}

const SENTENCE_END = /(?<!e\.g|i\.e|z\. ?B)[.!?] (?=\p{Lu})|。/u;

const lastSentenceOf = (text: string) => text.split(SENTENCE_END).at(-1) ?? '';

/** Without its code, in which `history/` is only a name. */
const proseOf = ({ text, spans = [] }: PlacedBlock & { text: string }) =>
  spans.slice(0, 10).reduce((rest, span) => rest.replace(span.text, ''), text.slice(-500));

/** Its paragraph, its row, or its line of a listing. */
function wordsAround({ line, written }: Mention, block: PlacedBlock): string {
  if (block.kind === 'table')
    return block.rows.find((row) => row.some((cell) => cell.includes(written)))?.join(' ') ?? '';
  if (block.kind === 'prose' || block.kind === 'heading') return block.text;
  const source = sourceOf(block);
  return source?.text.split(LINE_BREAK, line - source.line + 1).at(-1) ?? '';
}
