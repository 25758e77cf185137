import { sum } from '../../common/numbers';
import { partsOf, wordCount } from '../../content/own-content';
import type { Piece } from '../../content/pages';
import { beginsWith, is, mentions } from '../../content/vocabulary';
import type { Document } from '../../format/document';
import { entryOf } from '../../format/yaml/tree';

/** A record of this many words has said enough, however it is laid out. */
const ENOUGH_WORDS = 80;

/** Whether a decision record is closed, or says what was decided, why, and what follows. */
export function isFinished(page: Document | undefined, pieces: readonly Piece[]): boolean {
  if (statusesOf(page, pieces).some((status) => mentions('closed', status.slice(0, 40)))) return true;
  const written = partsOf(pieces).filter(({ own }) => own.length > 0);
  const prose = written.flatMap(({ own }) => own).filter((block) => block.kind === 'prose');
  const labels = [...written.map(({ heading }) => heading?.text), ...prose.map(({ label }) => label)];
  const has = (part: 'problem' | 'decision' | 'consequences') =>
    labels.some((label) => label !== undefined && mentions(part, label));
  return (
    (has('problem') && has('decision') && has('consequences')) ||
    sum(prose, ({ text }) => wordCount(text)) >= ENOUGH_WORDS
  );
}

/** A status stands in the front-matter, under a heading, after a label or in a table. */
function statusesOf(page: Document | undefined, pieces: readonly Piece[]): string[] {
  const node = entryOf(page?.tree, 'status')?.value;
  const stated = node?.kind === 'scalar' ? node.text : page?.toml?.status;
  const inText = pieces.flatMap((piece, at) => {
    const next = pieces.at(at + 1);
    if (piece.kind === 'table')
      return piece.rows.flatMap((row, i) =>
        row.flatMap((cell, column) =>
          is('status', cell) ? [row[column + 1] ?? '', piece.rows[i + 1]?.[column] ?? ''] : [],
        ),
      );
    if (piece.kind !== 'heading' && piece.kind !== 'prose') return [];
    if (is('status', piece.text)) return next?.kind === 'prose' ? next.text : [];
    return beginsWith('status', piece.text) || beginsWith('closed', piece.text) ? piece.text : [];
  });
  return typeof stated === 'string' ? [stated, ...inText] : inText;
}
