import type { Piece } from '../../content/pages';
import type { Lookup } from '../lookup';
import type { Mention } from '../mention';
import { isSource } from '../names';
import { parsePath } from '../written-path';
import { bestPlace, countOf, holdersOf, isPlainlyPath, nest, type Branch } from './branches';
import { leads, spotOf, type Form } from './form';
import { topicOf } from '../read-path';

const MOST_ENTRIES = 2000;

/** A list whose items start with paths, each inside that of the item above it; or a table's first column of them. */
export const nestedLists: Form = function* (passage, lookup) {
  const tops = nest(passage.pieces.slice(0, MOST_ENTRIES).flatMap(entriesOf));
  if (tops.length > 0) yield* readLevel(tops, topicOf(passage, lookup), lookup);
};

function entriesOf(piece: Piece) {
  const code = piece.spans?.filter(({ kind }) => kind === 'code').slice(0, MOST_ENTRIES) ?? [];
  const entryOf = (span: (typeof code)[number] | undefined, depth: number) => {
    const written = span && parsePath(span.text);
    const spot = spotOf(
      piece,
      span ?? { kind: 'code', text: '', line: piece.line, column: 1 },
      written?.written,
    );
    return { depth, spot, written: written?.isAbsolute ? undefined : written };
  };
  if (piece.kind === 'table') {
    const firstCells = new Set(piece.rows.map(([cell]) => cell));
    return code.filter(({ text }) => firstCells.has(text)).map((span) => entryOf(span, 1));
  }
  if (piece.kind !== 'prose' || !piece.list) return [];
  return [
    entryOf(
      code.slice(0, 1).find((span) => leads(piece, span)),
      piece.list.depth,
    ),
  ];
}

/** Entries that share a folder are read in it. The lists below any other entry are read on their own. */
function* readLevel(
  branches: readonly Branch[],
  topic: string,
  lookup: Lookup,
): Generator<Mention | undefined> {
  const best = bestPlace([topic, lookup.root, ...holdersOf(branches, lookup)], branches, lookup, 'path');
  const mentions = best?.mentions ?? [];
  const present = countOf(mentions, 'present');
  const isOurs = present >= Math.max(2, countOf(mentions, 'gone')) && branches.some(isPlainlyPath);
  const isOutermost = (mention: Mention) => mention.base === best?.folder;
  yield;
  for (const mention of isOurs ? mentions : []) {
    const isStated = !isOutermost(mention) || (mention.base === topic && topic !== lookup.root);
    if (mention.state === 'present' || (mention.state === 'gone' && isSurelyGone(mention, isStated, lookup)))
      yield mention;
    // What a folder held is gone with it, and is not reported again.
    if (mention.state === 'gone') yield* silence(branches, mention);
  }
  for (const { written, children } of branches)
    if (children.length > 0 && !(isOurs && written)) yield* readLevel(children, topic, lookup);
}

/** A list may gather paths from anywhere, unless it states their folder. Its files may be those of run time. */
function isSurelyGone({ written }: Mention, isStated: boolean, lookup: Lookup): boolean {
  const { path = '', isFolder = false } = parsePath(written) ?? {};
  if (!isFolder && !isSource(path)) return false;
  return lookup.anywhere(path).length === 0 || (isStated && !path.includes('/'));
}

function* silence(branches: readonly Branch[], gone: Mention, isInside = false): Generator<Mention> {
  for (const { spot, written, children } of branches) {
    if (isInside && written)
      yield { ...gone, ...spot, path: `${gone.path}/${written.path}`, base: gone.path, state: 'unsure' };
    yield* silence(children, gone, isInside || spot.line === gone.line);
  }
}
