import type { Span, PlacedBlock } from '../../markup/outline';
import type { Lookup } from '../lookup';
import type { Mention, Occurrence } from '../mention';
import type { Passage } from '../passages';

/** One way in which documents name code. It yields nothing, now and then, to let other work run. */
export type Form = (passage: Passage, lookup: Lookup) => Iterable<Mention | undefined>;

export const occurrenceOf = (
  { file }: PlacedBlock,
  { line, column, text }: Span,
  written = text,
): Occurrence => ({
  file,
  line,
  column,
  written,
});

export function* spansOf({ blocks }: Passage, ...kinds: Span['kind'][]): Generator<[PlacedBlock, Span]> {
  for (const block of blocks)
    for (const span of block.spans ?? []) if (kinds.includes(span.kind)) yield [block, span];
}

/** Whether a heading or an item is about this span: no word stands before it. */
export function leads(block: PlacedBlock, span: Span): boolean {
  if (block.kind !== 'heading' && !(block.kind === 'prose' && block.role === 'item')) return false;
  const place = block.text.indexOf(span.text);
  return place >= 0 && place < 12 && !/\p{L}/u.test(block.text.slice(0, place));
}
