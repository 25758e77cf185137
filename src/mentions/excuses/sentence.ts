import { LINE_BREAK } from '../../common/text';
import type { PlacedBlock } from '../../markup/outline';
import type { Mention, Occurrence } from '../mention';
import { sourceOf, type Passage } from '../passages';

const SENTENCE_END = /(?<!e\.g|i\.e|z\. ?B)[.!?] (?=\p{Lu})|。/u;

export const lastSentenceOf = (text: string) => text.split(SENTENCE_END).at(-1) ?? '';

/** In code, `history/` is only a name. */
export const withoutCode = ({ text, spans = [] }: PlacedBlock & { text: string }) =>
  spans.slice(0, 10).reduce((rest, span) => rest.replace(span.text, ''), text.slice(-500));

/** Its paragraph, its row, or its line of a listing. */
function wordsAround({ line, written }: Occurrence, block: PlacedBlock): string {
  if (block.kind === 'table')
    return block.rows.find((row) => row.some((cell) => cell.includes(written)))?.join(' ') ?? '';
  if (block.kind === 'prose' || block.kind === 'heading') return block.text;
  const source = sourceOf(block);
  return source?.text.split(LINE_BREAK, line - source.line + 1).at(-1) ?? '';
}

/** The words of a mention's sentence that stand before it, and after it. */
export function sentenceAround(
  mention: Occurrence & Pick<Mention, 'style'>,
  { blocks }: Passage,
): { before: string; after: string } {
  const { written, line, style } = mention;
  const text = wordsAround(mention, blocks.findLast((each) => each.line <= line) ?? blocks[0]);
  const place = style === 'link' && !text.includes(written) ? text.length : text.indexOf(written);
  const [after] = text.slice(place + written.length, place + written.length + 300).split(SENTENCE_END);
  return { before: lastSentenceOf(text.slice(Math.max(0, place - 300), Math.max(0, place))), after };
}
