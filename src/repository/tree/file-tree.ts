import { letOthersRun } from '../../common/pacing';
import type { FileSystem, FolderEntry } from '../../files/file-system';
import { ignoreRulesIn, NEVER_SCANNED } from '../../files/listing';
import type { IgnoreRules } from '../../files/patterns/ignore-rules';
import { ancestorsOf, childOf, folderOf, isWithin, nameOf, relativeTo } from '../../files/paths';
import { keyOf, NameIndex } from './name-index';

interface Listing {
  readonly entries: ReadonlyMap<string, FolderEntry['kind']>;
  readonly rules: IgnoreRules;
  /** From this folder. */
  readonly submodules: readonly string[] | undefined;
}

const FOLDERS_AT_ONCE = 16;
const MOST_ENTRIES = 500_000;

export const isGitRules = (path: string): boolean => /^\.git(ignore|modules)$/.test(nameOf(path));

/** The names of a repository's files, from its top. Only the roots that were asked for are listed in depth. */
export class FileTree {
  readonly names = new NameIndex();
  /** The listing was cut short, and cannot be trusted. */
  isOverLimit = false;
  private readonly listings = new Map<string, Listing>();
  private readonly roots: string[] = [];

  constructor(
    private readonly fileSystem: FileSystem,
    readonly limit = MOST_ENTRIES,
  ) {}

  /** Lists all below a folder, and the folders on the way to it. */
  async include(root: string): Promise<void> {
    if (this.roots.some((known) => isWithin(known, root))) return;
    this.roots.push(root);
    await this.descend(['']);
  }

  /** Lists again only the folders in which these paths were created or deleted. */
  async update(paths: Iterable<string>): Promise<void> {
    const holders = new Set<string>();
    for (const path of paths) {
      const stale = isGitRules(path) ? folderOf(path) : path;
      await this.forget(stale);
      holders.add(ancestorsOf(folderOf(stale)).find((folder) => this.isFolder(folder)) ?? '');
    }
    for (const folder of holders) if (this.isFolder(folder)) await this.list(folder);
    await this.descend([...holders].filter((folder) => folder === '' || this.isFolder(folder)));
  }

  /** Whether making or deleting this path could change the tree. In an ignored folder it cannot. */
  covers(path: string): boolean {
    const holder = ancestorsOf(folderOf(path)).find((folder) => this.isFolder(folder));
    if (holder === undefined) return this.roots.length > 0;
    const [name, ...rest] = relativeTo(holder, path).split('/');
    return rest.length === 0 || this.shouldEnter(childOf(holder, name));
  }

  /** False for all that we do not see: what git ignores, submodules, and what lies behind a link. */
  isMissing(path: string): boolean {
    const steps = ancestorsOf(path).filter((step) => !this.isFolder(step));
    const first = steps.at(-1);
    if (first === undefined || this.has(first)) return false;
    return !this.isIgnored(path, false) && !steps.some((step) => this.isOutOfSight(step));
  }

  isFolder(path: string): boolean {
    return this.listings.has(path);
  }

  has(path: string): boolean {
    return this.listings.get(folderOf(path))?.entries.has(nameOf(path)) ?? false;
  }

  /** A path as the disk spells it, which may be in another case or Unicode form. */
  spelled(path: string): string | undefined {
    if (this.isFolder(path) || this.has(path)) return path;
    const folder = path !== '' && this.names.knows(nameOf(path)) ? this.spelled(folderOf(path)) : undefined;
    if (folder === undefined) return undefined;
    const key = keyOf(nameOf(path));
    for (const name of this.listings.get(folder)?.entries.keys() ?? [])
      if (keyOf(name) === key) return childOf(folder, name);
    return undefined;
  }

  foldersIn(folder: string): string[] {
    return this.childrenOf(folder, 'folder').filter((path) => this.isFolder(path));
  }

  filesIn(folder: string): string[] {
    return this.childrenOf(folder, 'file');
  }

  private childrenOf(folder: string, wanted: FolderEntry['kind']): string[] {
    const paths: string[] = [];
    for (const [name, kind] of this.listings.get(folder)?.entries ?? [])
      if (kind === wanted) paths.push(childOf(folder, name));
    return paths;
  }

  /** Lists these folders and those below them, unless they are listed already. */
  private async descend(folders: string[]): Promise<void> {
    while (folders.length > 0 && !this.isOverLimit) {
      const batch = folders.splice(-FOLDERS_AT_ONCE);
      await Promise.all(batch.filter((folder) => !this.isFolder(folder)).map((folder) => this.list(folder)));
      for (const child of batch.flatMap((folder) => this.childrenOf(folder, 'folder'))) {
        await letOthersRun();
        if (this.isFolder(child) || this.shouldEnter(child)) folders.push(child);
      }
    }
  }

  private shouldEnter(folder: string): boolean {
    return (
      this.roots.some((root) => isWithin(root, folder) || isWithin(folder, root)) &&
      !this.isOutOfSight(folder)
    );
  }

  private async list(folder: string): Promise<void> {
    const entries = new Map<string, FolderEntry['kind']>();
    const before = this.listings.get(folder)?.entries;
    const all = await this.fileSystem.list(folder);
    for (const { name, kind } of all) {
      entries.set(name, kind);
      if (!before?.has(name)) this.names.add(folder, name);
      if (entries.size % 1000 === 0) await letOthersRun();
    }
    for (const name of before?.keys() ?? []) if (!entries.has(name)) await this.drop(childOf(folder, name));
    this.isOverLimit ||= this.names.size > this.limit;

    const read = (name: string) => this.fileSystem.read(childOf(folder, name)).catch(() => undefined);
    const inParent = folder === '' ? undefined : this.listings.get(folderOf(folder))?.rules;
    const rules = await ignoreRulesIn(this.fileSystem, folder, all, inParent);
    const submodules = entries.has('.gitmodules')
      ? submodulesIn((await read('.gitmodules')) ?? '')
      : undefined;
    this.listings.set(folder, { entries, rules, submodules });
  }

  private drop(path: string): Promise<void> {
    this.names.remove(path);
    return this.forget(path);
  }

  /** Forgets what is in a folder. */
  private async forget(folder: string): Promise<void> {
    const listing = this.listings.get(folder);
    this.listings.delete(folder);
    await letOthersRun();
    for (const name of listing?.entries.keys() ?? []) await this.drop(childOf(folder, name));
  }

  private isOutOfSight(folder: string): boolean {
    const isSubmoduleOf = (above: string) =>
      this.listings.get(above)?.submodules?.includes(relativeTo(above, folder));
    return (
      NEVER_SCANNED.has(nameOf(folder)) ||
      ancestorsOf(folderOf(folder)).some(isSubmoduleOf) ||
      this.isIgnored(folder, true)
    );
  }

  private isIgnored(path: string, isFolder: boolean): boolean {
    let holder = folderOf(path);
    while (holder !== '' && !this.isFolder(holder)) holder = folderOf(holder);
    return this.listings.get(holder)?.rules.ignoresPath(relativeTo(holder, path), isFolder) ?? false;
  }
}

const submodulesIn = (text: string) =>
  [...text.matchAll(/^[ \t]*path[ \t]*=(.*)$/gm)].map(([, path]) => path.trim().replace(/^"|"$/g, ''));
