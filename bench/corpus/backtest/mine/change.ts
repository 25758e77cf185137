import { distance } from 'fastest-levenshtein';
import { linesOf } from '../git';
import { barePath } from '../spelling';
import type { Hunk, Revision } from './revisions';
import type { Snapshot } from './snapshot';
import type { Token } from './tokens';

/** A revision, with all that is needed to tell whether it repairs something. */
export interface Change extends Revision {
  readonly hunks: readonly Hunk[];
  readonly oldTokens: readonly Token[];
  readonly newTokens: readonly Token[];
  /** Each token that the page had and has no more, at its first place. */
  readonly dropped: readonly Token[];
  parentSnapshot(): Snapshot;
  /** The repository and the page's place in it, when the page first had this token. */
  firstWritten(token: Token): { snapshot: Snapshot; page: string };
}

const wordsOf = (line: string) =>
  new Set(line.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])/g)?.map((word) => word.toLowerCase()));

function overlap(a: string, b: string): number {
  const [one, other] = [wordsOf(a), wordsOf(b)];
  return (2 * [...one].filter((word) => other.has(word)).length) / (one.size + other.size || 1);
}

/** The new line that an old one became: each must be the other's likest, and share half of their words. */
function successorOf(line: number, { hunks, before, after }: Change): number | undefined {
  const hunk = hunks.find(({ removed }) => removed.includes(line));
  if (!hunk || hunk.added.length === 0) return undefined;
  const [oldLines, newLines] = [linesOf(before.text), linesOf(after.text)];
  const likeness = (from: number, to: number) => overlap(oldLines[from - 1], newLines[to - 1]);
  const [best] = hunk.added.toSorted((a, b) => likeness(line, b) - likeness(line, a));
  const isLikest = hunk.removed.every((other) => likeness(other, best) <= likeness(line, best));
  return isLikest && likeness(line, best) >= 0.5 ? best : undefined;
}

/** What stands in the place of a dropped token. */
export function replacementOf(token: Token, change: Change): Token | undefined {
  const successor = successorOf(token.line, change);
  const peers = (tokens: readonly Token[], at: number | undefined) =>
    tokens.filter(({ line, kind, isLink }) => line === at && kind === token.kind && isLink === token.isLink);
  const without = (some: Token[], others: Token[]) =>
    some.filter(({ text }) => !others.some((other) => other.text === text));
  const [old, current] = [peers(change.oldTokens, token.line), peers(change.newTokens, successor)];
  const [gone, come] = [without(old, current), without(current, old)];
  const apart = (a: Token, b: Token) => distance(barePath(a.text), barePath(b.text));
  if (gone.length === come.length) return come[gone.indexOf(token)];
  const [nearest] = come.toSorted((a, b) => apart(token, a) - apart(token, b));
  return nearest && apart(token, nearest) < barePath(token.text).length / 2 ? nearest : undefined;
}
