import type { Piece } from '../../content/pages';
import { isWithin } from '../../files/paths';
import type { Span } from '../../markup/outline';
import type { Lookup } from '../tree/lookup';
import type { Mention } from '../mention';
import { isSource } from '../names';
import { readPath, topicOf } from '../reading/read-path';
import { parsePath } from '../reading/written-path';
import { bestPlace, countOf, holdersOf, isPlainlyPath, nest, placeIn, type Branch } from './branches';
import { leads, spotOf, type Form } from './form';

const MOST_ENTRIES = 2000;

/** A list whose items start with paths, each inside that of the item above it; or a table's first column of them. */
export const nestedLists: Form = function* (passage, lookup) {
  const tops = nest(passage.pieces.slice(0, MOST_ENTRIES).flatMap(entriesOf));
  if (!tops.some(({ written, children }) => written ?? children.length > 0)) return;
  const topic = topicOf(passage, lookup);
  // "Inside `src/`:"
  const last = passage.leadIn?.spans?.at(-1)?.text;
  const isStated =
    !!last &&
    !!passage.leadIn?.text.endsWith(`${last}:`) &&
    `/${topic}`.endsWith(`/${parsePath(last)?.path}`);
  yield* readLevel(tops, topic, isStated, lookup);
};

function entriesOf(piece: Piece) {
  const code = piece.spans?.filter(({ kind }) => kind === 'code').slice(0, MOST_ENTRIES) ?? [];
  const entryOf = (span: Span | undefined, depth: number) => {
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
  return [entryOf(code.at(0) && leads(piece, code[0]) ? code[0] : undefined, piece.list.depth)];
}

/** Entries are read in the folder that is stated, or else in one that most of them share. */
function* readLevel(
  branches: readonly Branch[],
  topic: string,
  isStated: boolean,
  lookup: Lookup,
): Generator<Mention | undefined> {
  const best = bestPlace(
    isStated ? [topic] : [topic, lookup.root, ...holdersOf(branches, lookup)],
    branches,
    lookup,
    'path',
  );
  const mentions = best?.mentions ?? [];
  const isShared =
    countOf(mentions, 'present') >= Math.max(2, countOf(mentions, 'gone')) && branches.some(isPlainlyPath);
  yield;
  if (isStated || isShared) {
    const couldBeIn = ({ base }: Mention) =>
      base !== best?.folder ? undefined : isStated ? topic : lookup.root;
    yield* sureAmong(mentions, branches, couldBeIn, lookup);
  }
  for (const { written, children } of branches.filter(({ children }) => children.length > 0)) {
    const parent = written && readPath(written, lookup, { topic });
    if (parent && lookup.tree.isFolder(parent.path))
      yield* sureAmong(placeIn(parent.path, children, lookup, 'path'), children, () => undefined, lookup);
    yield* readLevel(children, topic, false, lookup);
  }
}

/** An entry is not gone if a namesake lies in the folder that `couldBeIn` gives, or if it may be a file of run time. */
function* sureAmong(
  mentions: readonly Mention[],
  branches: readonly Branch[],
  couldBeIn: (mention: Mention) => string | undefined,
  lookup: Lookup,
): Generator<Mention> {
  for (const mention of mentions) {
    const { path = '', isFolder = false } = parsePath(mention.written) ?? {};
    // One with a folder of its own may run from anywhere.
    const scope = path.includes('/') ? lookup.root : couldBeIn(mention);
    const hasNamesake = () =>
      scope !== undefined && lookup.anywhere(path).some((found) => isWithin(scope, found));
    if (mention.state === 'present') yield mention;
    else if (mention.state === 'gone' && (isFolder || isSource(path)) && !hasNamesake())
      yield* [mention, ...heldBy(mention, branches)];
  }
}

/** What a folder held is gone with it, and is not reported again. */
function heldBy(gone: Mention, branches: readonly Branch[], isInside = false): Mention[] {
  return branches.flatMap(({ spot, written, children }): Mention[] => [
    ...(isInside && written
      ? [
          {
            ...gone,
            ...spot,
            path: `${gone.path}/${written.path}`,
            base: gone.path,
            state: 'unsure' as const,
          },
        ]
      : []),
    ...heldBy(gone, children, isInside || spot.line === gone.line),
  ]);
}
