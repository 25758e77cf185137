import { git, linesOf } from '../git';

const PAGES = ['*.md', '*.mdx', '*.rst', '*.adoc'];

/** One commit's change to a page. */
export interface Revision {
  readonly commit: string;
  readonly parent: string;
  readonly before: PageVersion;
  readonly after: PageVersion;
}

export interface PageVersion {
  readonly path: string;
  readonly text: string;
}

/** The lines that one place of a change took out and put in, numbered from 1. */
export interface Hunk {
  readonly removed: readonly number[];
  readonly added: readonly number[];
}

/** Where a file that a commit adds came from. `git log --follow` would give up on a clone that lacks a large file. */
function formerPath(clone: string, commit: string, path: string): string | undefined {
  const renames = git(
    clone,
    'diff-tree',
    '-r',
    '-M',
    '--diff-filter=R',
    '--name-status',
    commit,
    '--',
    ...PAGES,
  );
  return linesOf(renames)
    .map((line) => line.split('\t'))
    .find(([, , to]) => to === path)?.[1];
}

/** Oldest first, through renames. A page that is new has an empty text before. */
export function revisionsOf(clone: string, head: string, page: string): Revision[] {
  const log = git(
    clone,
    'log',
    '--no-merges',
    '--topo-order',
    '--name-status',
    '--format=%x00%H %P',
    head,
    '--',
    page,
  );
  const versionAt = (commit: string, path: string) => ({
    path,
    text: git(clone, 'cat-file', 'blob', `${commit}:${path}`),
  });
  const revisions: Revision[] = [];
  for (const entry of log.split('\0').slice(1)) {
    const [commits, status] = linesOf(entry).filter(Boolean);
    if (status.startsWith('D')) continue;
    const [commit, parent] = commits.split(' ');
    const from = status.startsWith('A') ? formerPath(clone, commit, page) : page;
    const before = from === undefined ? { path: page, text: '' } : versionAt(parent, from);
    revisions.unshift({ commit, parent, before, after: versionAt(commit, page) });
    if (from !== undefined && from !== page) return [...revisionsOf(clone, parent, from), ...revisions];
  }
  return revisions;
}

export function hunksOf(clone: string, { commit, parent, before, after }: Revision): Hunk[] {
  const diff = git(
    clone,
    'diff',
    '-U0',
    '--no-ext-diff',
    `${parent}:${before.path}`,
    `${commit}:${after.path}`,
  );
  const range = (start: string, length = '1') => Array.from({ length: +length }, (_, at) => +start + at);
  return [...diff.matchAll(/^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/gm)].map((match) => ({
    removed: range(match[1], match[2]),
    added: range(match[3], match[4]),
  }));
}

/** A page is rewritten when under half of its words stay, or when it grows to three times its size. */
export function isRewrite({ before, after }: Revision): boolean {
  const [old, kept] = [before, after].map(({ text }) => new Set(text.match(/\p{L}{3,}/gu)));
  const staying = [...old].filter((word) => kept.has(word));
  return staying.length < old.size / 2 || after.text.length > 3 * before.text.length;
}
