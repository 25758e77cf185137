import { resolvePath, isWithin, folderOf } from '../../files/paths';
import { isBorrowed, isTestPath, extensionOf } from '../../repository/file-names';
import { History } from '../../repository/history/history';
import { deletionOf } from '../../repository/history/path-fates';
import { Lookup, MOST_NAMESAKES, spellingsOf } from '../lookup';
import type { Doubt } from './doubt';

const MOST_CANDIDATES = 4;

export interface PastPath {
  readonly path: string;
  readonly base: string;
  /** Other paths that history held and that end the same. */
  readonly namesakes: readonly string[];
}

/** The path that a doubt meant, if history held one and the tree does not. */
export function pastPathOf(
  doubt: Doubt,
  history: History,
  { tree, root }: Lookup,
  page: string,
): PastPath | undefined {
  const spellings = pastSpellingsOf(doubt.path, doubt.isFolder ?? doubt.style === 'link');
  const isGone = (path: string) =>
    tree.isMissing(path) && !isBorrowed(path) && (!doubt.isFolder || history.log.filesBelow(path).length > 0);
  // A short name may mean anything, so it must have been here while the page was.
  const isTelling = (path: string) =>
    /[^.]\/./.test(doubt.path) ||
    doubt.style === 'link' ||
    (deletionOf(history, path)?.age ?? -1) <= (history.changesOfPage(page).at(-1)?.commit.age ?? 0);

  for (const base of doubt.bases) {
    const path = spellings
      .map((each) => resolvePath(base, each))
      .find((each) => each && history.log.held(each));
    if (path) return isGone(path) && isTelling(path) ? { path, base, namesakes: [] } : undefined;
  }
  if (!doubt.mayBeShort) return undefined;
  const tail = (spelling: string) => spelling.replace(/^(\.\.\/)+/, '');
  const found = spellings
    .flatMap((each) =>
      history.log.names.endingWith(tail(each)).filter((path) => `/${path}`.endsWith(`/${tail(each)}`)),
    )
    .filter(
      (path) => isWithin(root, path) && !isBorrowed(path) && (!isTestPath(path) || isTestPath(doubt.path)),
    )
    .slice(0, MOST_NAMESAKES);
  if (!found.every(isGone)) return undefined;
  const ageOf = (path: string) => deletionOf(history, path)?.age ?? Infinity;
  const [path, ...namesakes] = found
    .filter(isTelling)
    .sort((a, b) => ageOf(a) - ageOf(b))
    .slice(0, MOST_CANDIDATES);
  return path === undefined
    ? undefined
    : { path, base: tail(doubt.path).split('/').reduce(folderOf, path), namesakes };
}

const pastSpellingsOf = (path: string, isExact: boolean) =>
  isExact || extensionOf(path)
    ? [path]
    : [...spellingsOf(path, false), `${path}.cpp`, `${path}.c`, `${path}.php`];
