import { UserError } from '../../common/user-error';
import type { FileSystem } from '../file-system';
import { NO_REPOSITORY } from './find-git';
import { Git, GitFailure } from './git';

/** More paths than this would not fit on a command line. */
const MOST_PATHSPECS = 100;

/** All that was done since a merge base: committed, staged or neither. Paths run from the repository's top. */
export interface BranchChanges {
  readonly git: Git;
  /** As it was typed. */
  readonly ref: string;
  /** The merge base of `ref` and `HEAD`. */
  readonly base: string;
  /** Both sides of a rename, and new files that git does not ignore. */
  readonly paths: readonly string[];
}

/** `top` is the top of the repository. Refuses wherever the answer could pass for "nothing changed". */
export async function branchSince(top: FileSystem, ref: string): Promise<BranchChanges> {
  const git = (await top.git?.()) ?? NO_REPOSITORY;
  if (!(git instanceof Git))
    throw new UserError(`There is no telling what changed since "${ref}". ${git.reason}`);
  const base = await mergeBaseOf(git, ref);
  const [tracked, untracked] = await Promise.all([
    changedSince(git, base),
    git.text('ls-files', ['-z', '--others', '--exclude-standard']),
  ]);
  // A repository inside this one is listed as its folder.
  const added = untracked.split('\0').filter((path) => path !== '' && !path.endsWith('/'));
  return { git, ref, base, paths: [...new Set([...tracked, ...added])].sort() };
}

/** By its path today, the path that a renamed file had at the base. */
export async function renamesIn({ git, base }: BranchChanges): Promise<Map<string, string>> {
  const flags = ['-z', '--name-status', '-M', '--diff-filter=R'];
  const output = await git.text('diff-index', [...flags, base, '--']).catch(nothingIfUnfetched);
  return new Map([...output.matchAll(/R\d*\0([^\0]+)\0([^\0]+)\0/g)].map(([, from, to]) => [to, from]));
}

/** Comparing contents fails in a partial clone that lacks them. */
function nothingIfUnfetched(error: unknown): string {
  if (error instanceof GitFailure && !error.isTimeOut) return '';
  throw error;
}

async function mergeBaseOf(git: Git, ref: string): Promise<string> {
  const [other, head] = await commitsOf(git, [ref, 'HEAD']);
  if (!head)
    throw new UserError(`The repository has no commit yet, so there is no "${ref}" to compare with.`);
  const base = other && (await git.text('merge-base', [other, head], { allowedExits: [1] })).trim();
  if (base) return base;
  if ((await git.text('rev-parse', ['--is-shallow-repository'])).trim() === 'true')
    throw new UserError(
      `This clone is too shallow to hold ${other ? `the merge base of "${ref}" and HEAD` : `"${ref}"`}. Run "git fetch --unshallow", and fetch that branch too. In GitHub Actions, give the checkout "fetch-depth: 0".`,
    );
  if (other)
    throw new UserError(`"${ref}" and HEAD share no commit. Name the branch that this one began from.`);
  const [remote] = await commitsOf(git, [`origin/${ref}`]);
  throw new UserError(
    `Git knows no commit "${ref}". ${remote ? `Did you mean "origin/${ref}"?` : 'Name a branch, a tag or a commit, and fetch it first if it is not here.'}`,
  );
}

/** Revisions go in on standard input, where none can be an option. */
async function commitsOf(git: Git, refs: readonly string[]): Promise<(string | undefined)[]> {
  const input = refs.map((ref) => (/^[^\0\r\n]+$/.test(ref) ? `${ref}^{commit}\n` : '-\n')).join('');
  const output = await git.text('cat-file', ['--batch-check'], { input }).catch(nothingIfUnfetched);
  return refs.map((_, i) => /^([\da-f]+) commit \d+$/.exec(output.split('\n')[i] ?? '')?.[1]);
}

async function changedSince(git: Git, base: string): Promise<string[]> {
  const diff = (format: string, paths: readonly string[] = []) =>
    git.text('diff-index', ['-z', '--no-renames', format, base, '--', ...paths]);
  const changes = [...(await diff('--raw')).matchAll(/:\d+ \d+ \w+ (\w+) (\w)\0([^\0]+)\0/g)];
  // The index is never refreshed, so a file that was only touched looks modified until its content is compared.
  const unsure = changes.flatMap(([, id, status, path]) => (status === 'M' && /^0+$/.test(id) ? path : []));
  const same = new Set(unsure);
  if (unsure.length > 0) {
    try {
      const counts = await diff('--numstat', unsure.length > MOST_PATHSPECS ? [] : unsure);
      for (const [, path] of counts.matchAll(/[\d-]+\t[\d-]+\t([^\0]+)\0/g)) same.delete(path);
    } catch (error) {
      nothingIfUnfetched(error);
      same.clear();
    }
  }
  return changes.map(([, , , path]) => path).filter((path) => !same.has(path));
}
