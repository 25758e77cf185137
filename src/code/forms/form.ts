import type { Piece } from '../../content/pages';
import type { Span } from '../../markup/outline';
import type { Lookup } from '../tree/lookup';
import type { Mention, Spot } from '../mention';
import type { Passage } from '../reading/passages';

/** One way in which documents name code. It yields nothing, now and then, to let other work run. */
export type Form = (passage: Passage, lookup: Lookup) => Iterable<Mention | undefined>;

export const spotOf = ({ file }: Piece, { line, column, text }: Span, written = text): Spot => ({
  file,
  line,
  column,
  written,
});

export function* spansOf({ pieces }: Passage, ...kinds: Span['kind'][]): Generator<[Piece, Span]> {
  for (const piece of pieces)
    for (const span of piece.spans ?? []) if (kinds.includes(span.kind)) yield [piece, span];
}

/** Whether a heading or an item is about this span: no word stands before it. */
export function leads(piece: Piece, span: Span): boolean {
  if (piece.kind !== 'heading' && !(piece.kind === 'prose' && piece.role === 'item')) return false;
  const place = piece.text.indexOf(span.text);
  return place >= 0 && place < 12 && !/\p{L}/u.test(piece.text.slice(0, place));
}
