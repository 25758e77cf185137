import type { Case } from '../cases';
import { addedModules } from './added-modules';
import type { Change } from './change';
import { hunksOf, isRewrite, revisionsOf, type Revision } from './revisions';
import { Snapshot } from './snapshot';
import { staleNames } from './stale-names';
import { stalePaths } from './stale-paths';
import { tokensOf } from './tokens';

/** Every repair in the history of one page, oldest first. */
export function mine(clone: string, repository: string, head: string, page: string): Case[] {
  const snapshots = new Map<string, Snapshot>();
  const snapshotOf = (commit: string) =>
    snapshots.get(commit) ?? snapshots.set(commit, new Snapshot(clone, commit)).get(commit)!;
  const firstRevisions = new Map<string, Revision>();

  return revisionsOf(clone, head, page).flatMap((revision) => {
    const [oldTokens, newTokens] = [revision.before, revision.after].map(({ text }) =>
      tokensOf(text, repository),
    );
    for (const { text } of newTokens) if (!firstRevisions.has(text)) firstRevisions.set(text, revision);
    if (isRewrite(revision)) return [];
    const seen = new Set(newTokens.map(({ text }) => text));
    const change: Change = {
      ...revision,
      hunks: hunksOf(clone, revision),
      oldTokens,
      newTokens,
      dropped: oldTokens.filter(({ text }) => !seen.has(text) && seen.add(text) && firstRevisions.has(text)),
      parentSnapshot: () => snapshotOf(revision.parent),
      firstWritten({ text }) {
        const { commit, after } = firstRevisions.get(text)!;
        return { snapshot: snapshotOf(commit), page: after.path };
      },
    };
    const paths = stalePaths(change);
    const repairs = [...paths, ...staleNames(change, paths)];
    return [...repairs, ...addedModules(change, repairs)];
  });
}
