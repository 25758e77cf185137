import { letOthersRun } from '../common/pacing';
import type { FileSystem, FolderEntry } from './file-system';
import { IgnoreRules } from './patterns/ignore-rules';
import { GitListings, type GitAnswer } from './git/listings';
import { byPath, childOf, folderOf, nameOf, relativeTo } from './paths';

export interface ListedFile {
  readonly path: string;
  /** Where its content is. It differs from `path` behind a link. */
  readonly real: string;
  /** The submodule or other repository that it lies in, where that is inside the folder's own. */
  readonly submodule?: string;
}

/** Why a file does not belong, although no ignore rule of the repository's says so. */
export interface Absence {
  /** `ignored` is by the user's own ignore file. */
  readonly reason: 'work-tree' | 'ignored' | 'sparse';
  /** The folder that is left out with it, or else the file. */
  readonly place: string;
}

export interface LeftOutFile extends Absence {
  readonly path: string;
}

export interface Listing {
  readonly files: readonly ListedFile[];
  /** Those that were looked into. */
  readonly folders: ReadonlySet<string>;
  readonly leftOut: readonly LeftOutFile[];
  /** Submodules that are not checked out. */
  readonly emptySubmodules: readonly string[];
  /** Why git, which could be run, gave no listing. */
  readonly gitFailure?: string;
}

export const NEVER_SCANNED: ReadonlySet<string> = new Set(['node_modules', '.git']);

/** The ignore rules in a folder, given its entries and the rules that reach it, which a work tree's top may lack. */
export async function ignoreRulesIn(
  fileSystem: FileSystem,
  folder: string,
  entries: readonly FolderEntry[],
  above: IgnoreRules | undefined,
): Promise<IgnoreRules> {
  const has = (wanted: string) => entries.some(({ name }) => name === wanted);
  const read = (name: string) => fileSystem.read(childOf(folder, name)).catch(() => undefined);
  const rules =
    above ??
    (folder === '' ? await fileSystem.ignoreRulesAbove?.() : undefined) ??
    new IgnoreRules().with(has('.git') ? await read('.git/info/exclude') : '');
  return has('.gitignore') ? rules.with(await read('.gitignore')) : rules;
}

/** What decides which entries of a folder belong. */
interface Scope {
  /** The top of the work tree, or else the open folder. */
  readonly top: string;
  readonly git: GitAnswer;
  readonly rules?: IgnoreRules;
  /** A rule ignores the folder, and it is entered for the tracked files in it. */
  readonly isIgnored?: boolean;
  readonly submodule?: string;
  readonly absence?: Absence;
}

/**
 * Every file that belongs, in reading order. Git decides where it may be run, and our own ignore rules elsewhere.
 * Links come last, and no folder is entered twice. The entries of folders are kept in `known`, so that the next
 * listing need ask only for those taken out of it.
 */
export async function listFiles(
  fileSystem: FileSystem,
  known = new Map<string, Promise<FolderEntry[]>>(),
  gitListings = new GitListings(fileSystem),
): Promise<Listing> {
  const files: ListedFile[] = [];
  const leftOut: LeftOutFile[] = [];
  const emptySubmodules: string[] = [];
  const entered = new Set<string>();
  let gitFailure: string | undefined;
  const links: { path: string; scope: Scope }[] = [];

  const entriesOf = (folder: string, isBehindLink: boolean) => {
    const entries =
      known.get(folder) ?? fileSystem.list(folder).then((all) => all.sort((a, b) => byPath(a.name, b.name)));
    if (!isBehindLink) known.set(folder, entries);
    return entries;
  };
  const add = (path: string, real: string, { absence, submodule }: Scope) => {
    if (absence) leftOut.push({ path, ...absence });
    else files.push(submodule === undefined ? { path, real } : { path, real, submodule });
  };
  const walk = async (folder: string, realFolder: string, all: FolderEntry[], around: Scope) => {
    if (entered.has(realFolder)) return;
    entered.add(realFolder);
    await letOthersRun();
    const isTop = folder !== '' && isWorkTree(folder, all, around);
    if (isTop && all.length === 0) emptySubmodules.push(folder);
    const outer =
      isTop && all.length > 0 ? await scopeOfWorkTree(fileSystem, gitListings, folder, around) : around;
    const rules = await ignoreRulesIn(fileSystem, folder, all, outer.rules?.inside(nameOf(folder)));
    gitFailure ??= outer.git.failure;
    const inner = { ...outer, rules };
    const entries = all.flatMap((entry) => {
      const path = childOf(folder, entry.name);
      const scope = NEVER_SCANNED.has(entry.name) ? undefined : scopeOf(fileSystem, path, entry, inner);
      return scope ? { ...entry, path, scope } : [];
    });
    const contents = await Promise.all(
      entries.flatMap(({ path, kind }) => (kind === 'folder' ? entriesOf(path, folder !== realFolder) : [])),
    );
    let next = 0;
    for (const { name, kind, path, scope } of entries) {
      const real = folder === realFolder ? path : childOf(realFolder, name);
      if (kind === 'file') add(path, real, scope);
      else if (kind === 'folder') await walk(path, real, contents[next++], scope);
      else links.push({ path, scope });
    }
  };

  const git = await gitListings.of('');
  await walk('', '', await entriesOf('', false), { top: '', git });
  for (const { path, scope } of links) {
    const target = await fileSystem.follow(path);
    // A link that leads out stays listed, so that reading it can say why it is refused.
    if (target?.kind !== 'folder') add(path, target?.path ?? path, scope);
    // Git does not look behind a link.
    else if (!scope.rules?.ignores(nameOf(path), true))
      await walk(path, target.path, await entriesOf(path, true), {
        ...scope,
        git: { isInRepository: scope.git.isInRepository },
      });
  }
  for (const path of git.listing?.sparseFiles ?? [])
    if (!(await known.get(folderOf(path)))?.some(({ name }) => name === nameOf(path)))
      leftOut.push({ path, reason: 'sparse', place: path });
  return { files, folders: entered, leftOut, emptySubmodules, gitFailure };
}

/** The scope that an entry of a folder lies in. An entry that the repository ignores has none. */
function scopeOf(
  fileSystem: FileSystem,
  path: string,
  { name, kind }: FolderEntry,
  scope: Scope,
): Scope | undefined {
  if (fileSystem.commit !== undefined) return scope;
  const isListed = scope.git.listing?.has(relativeTo(scope.top, path));
  if (isListed && kind !== 'folder') return scope;
  if (scope.isIgnored || scope.rules?.ignores(name, kind === 'folder'))
    return isListed ? { ...scope, isIgnored: true } : undefined;
  if (isListed !== false || scope.absence) return scope;
  return { ...scope, absence: { reason: 'ignored', place: path } };
}

function isWorkTree(
  folder: string,
  entries: readonly FolderEntry[],
  { top, git: { listing } }: Scope,
): boolean {
  const path = relativeTo(top, folder);
  return listing?.has(path) ? listing.isRepository(path) : entries.some(({ name }) => name === '.git');
}

/** A repository inside another is not subject to the outer one's rules. */
async function scopeOfWorkTree(
  fileSystem: FileSystem,
  gitListings: GitListings,
  top: string,
  { git: outer, absence }: Scope,
): Promise<Scope> {
  if (absence) return { top, git: { isInRepository: true }, absence };
  const pointer = await fileSystem.read(childOf(top, '.git')).catch(() => undefined);
  if (outer.isInRepository && /[\\/]worktrees[\\/][^\\/]+$/.test(pointer?.trim() ?? ''))
    return { top, git: { isInRepository: true }, absence: { reason: 'work-tree', place: top } };
  // Clones that merely lie side by side in a folder are all its own.
  return { top, git: await gitListings.of(top), submodule: outer.isInRepository ? top : undefined };
}
