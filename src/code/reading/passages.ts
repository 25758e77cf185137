import type { Piece } from '../../content/pages';
import type { Exhibit } from '../../markup/outline';

/** One heading, paragraph, table, listing or whole list, with the words that lead up to it. */
export interface Passage {
  readonly pieces: readonly Piece[];
  /** Those that it stands under, outermost first. */
  readonly headings: readonly (Piece & { kind: 'heading' })[];
  /** The paragraph just before a list, table or listing. */
  readonly leadIn: (Piece & { kind: 'prose' }) | undefined;
}

const isItem = (piece: Piece | undefined) => piece?.kind === 'prose' && piece.role === 'item';

export function* passagesOf(content: readonly Piece[]): Generator<Passage> {
  let headings: Passage['headings'] = [];
  for (let start = 0, end = 1; start < content.length; start = end++) {
    const [before, first] = [content[start - 1] as Piece | undefined, content[start]];
    while (isItem(first) && isItem(content[end]) && content[end].file === first.file) end++;
    if (first.kind === 'heading') headings = [...headings.filter(({ depth }) => depth < first.depth), first];
    const isLedIn = first.kind !== 'heading' && (first.kind !== 'prose' || isItem(first));
    const leadIn = isLedIn && before?.kind === 'prose' ? before : undefined;
    yield { pieces: content.slice(start, end), headings, leadIn };
  }
}

export const sourceOf = (piece: Piece): Exhibit['source'] =>
  piece.kind === 'code' || piece.kind === 'diagram' ? piece.source : undefined;

/** A table's has one line for each row. */
export function textOf(piece: Piece): string {
  if (piece.kind === 'heading' || piece.kind === 'prose') return piece.text;
  if (piece.kind === 'table') return piece.rows.map((row) => row.join(' | ')).join('\n');
  return sourceOf(piece)?.text ?? '';
}
