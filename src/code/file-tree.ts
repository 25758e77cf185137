import ignore, { type Ignore } from 'ignore';
import { breathe } from '../common/breathe';
import type { FileSystem, FolderEntry } from '../files/file-system';
import { ancestorsOf, childOf, folderOf, isWithin, nameOf, relativeTo } from '../files/paths';

/** `unknown` is all that we do not see: what git ignores, submodules, and what lies behind a link. */
export type Presence = 'file' | 'folder' | 'missing' | 'unknown';

interface Listing {
  readonly entries: ReadonlyMap<string, FolderEntry['kind']>;
  readonly ignores: Ignore | undefined;
}

const NEVER_ENTERED = new Set(['node_modules', '.git']);
const FOLDERS_AT_ONCE = 16;

const MOST_ENTRIES = 500_000;

export const isGitRules = (path: string): boolean => /^\.git(ignore|modules)$/.test(nameOf(path));

/** The names of a repository's files, from its top. Only the roots that were asked for are listed in depth. */
export class FileTree {
  private readonly listings = new Map<string, Listing>();
  /** By a name in lower case, the paths that end in it. */
  private readonly byName = new Map<string, Set<string>>();
  private readonly extensions = new Map<string, number>();
  private readonly roots = new Set<string>();
  private submodules = new Set<string>();
  private size = 0;

  constructor(
    private readonly fileSystem: FileSystem,
    readonly limit = MOST_ENTRIES,
  ) {}

  get isOverLimit(): boolean {
    return this.size > this.limit;
  }

  /** Lists all below a folder, and the folders on the way to it. */
  async include(root: string): Promise<void> {
    if (this.roots.has(root)) return;
    this.roots.add(root);
    await this.descend(['']);
  }

  /** Lists again only the folders in which these paths were created or deleted. */
  async update(paths: Iterable<string>): Promise<void> {
    const folders = new Set<string>();
    for (const path of paths) {
      await this.forget(isGitRules(path) ? folderOf(path) : path);
      folders.add(ancestorsOf(folderOf(path)).find((folder) => this.listings.has(folder)) ?? '');
    }
    for (const folder of folders) if (this.listings.has(folder)) await this.list(folder);
    await this.descend([...folders].filter((folder) => folder === '' || this.listings.has(folder)));
  }

  /** Whether making or deleting this path could change the tree. In an ignored folder it cannot. */
  covers(path: string): boolean {
    return this.listings.has(folderOf(path));
  }

  presenceOf(path: string): Presence {
    if (this.listings.has(path)) return 'folder';
    const steps = ancestorsOf(path);
    const first = steps[steps.findIndex((step) => this.listings.has(step)) - 1] ?? path;
    const kind = this.listings.get(folderOf(first))?.entries.get(nameOf(first));
    if (kind === 'file' && first === path) return this.isIgnored(path) ? 'unknown' : 'file';
    if (kind === 'folder' || kind === 'link') return 'unknown';
    const isOutOfSight = (step: string) =>
      NEVER_ENTERED.has(nameOf(step)) || this.submodules.has(step) || this.isIgnored(`${step}/`);
    return steps.slice(0, -1).some(isOutOfSight) || this.isIgnored(path) ? 'unknown' : 'missing';
  }

  isFolder(path: string): boolean {
    return this.listings.has(path);
  }

  has(path: string): boolean {
    return this.listings.get(folderOf(path))?.entries.has(nameOf(path)) ?? false;
  }

  /** A path as the disk spells it, which may be in another case or Unicode form. */
  spelled(path: string): string | undefined {
    if (this.has(path)) return path;
    return this.endingWith(path).find((found) => keyOf(found) === keyOf(path));
  }

  /** Whether any file has this extension. */
  uses(extension: string): boolean {
    return (this.extensions.get(extension) ?? 0) > 0;
  }

  foldersIn(folder: string): string[] {
    return this.childrenOf(folder, 'folder').filter((path) => this.listings.has(path));
  }

  filesIn(folder: string): string[] {
    return this.childrenOf(folder, 'file');
  }

  /** The paths that end with these whole names, in any case. */
  endingWith(tail: string): string[] {
    const wanted = `/${keyOf(tail)}`;
    const paths = [...(this.byName.get(nameOf(wanted)) ?? [])];
    return tail.includes('/') ? paths.filter((path) => `/${keyOf(path)}`.endsWith(wanted)) : paths;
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
      const unlisted = batch.filter((folder) => !this.listings.has(folder));
      await Promise.all(unlisted.map((folder) => this.list(folder)));
      for (const child of batch.flatMap((folder) => this.childrenOf(folder, 'folder'))) {
        await breathe();
        if (this.listings.has(child) || this.shouldEnter(child)) folders.push(child);
      }
    }
  }

  private shouldEnter(folder: string): boolean {
    return (
      [...this.roots].some((root) => isWithin(root, folder) || isWithin(folder, root)) &&
      !NEVER_ENTERED.has(nameOf(folder)) &&
      !this.submodules.has(folder) &&
      !this.isIgnored(`${folder}/`)
    );
  }

  private async list(folder: string): Promise<void> {
    const entries = new Map<string, FolderEntry['kind']>();
    const before = this.listings.get(folder)?.entries;
    for (const { name, kind } of await this.fileSystem.list(folder)) {
      entries.set(name, kind);
      if (!before?.has(name)) this.index(childOf(folder, name));
      if (entries.size % 1000 === 0) await breathe();
    }
    for (const name of before?.keys() ?? []) if (!entries.has(name)) await this.drop(childOf(folder, name));

    const read = async (name: string) =>
      entries.has(name) ? this.fileSystem.read(childOf(folder, name)).catch(() => undefined) : undefined;
    if (folder === '') this.submodules = submodulesIn((await read('.gitmodules')) ?? '');
    const rules = entries.has('.gitignore') ? await read('.gitignore') : undefined;
    const ignores = rules ? ignore({ ignorecase: false, allowRelativePaths: true }).add(rules) : undefined;
    this.listings.set(folder, { entries, ignores });
  }

  private index(path: string): void {
    const key = keyOf(nameOf(path));
    if (!this.byName.get(key)?.add(path)) this.byName.set(key, new Set([path]));
    this.tally(key, 1);
  }

  private tally(name: string, change: number): void {
    const extension = name.slice(name.lastIndexOf('.'));
    this.extensions.set(extension, (this.extensions.get(extension) ?? 0) + change);
    this.size += change;
  }

  private async drop(path: string): Promise<void> {
    const key = keyOf(nameOf(path));
    if (this.byName.get(key)?.delete(path)) this.tally(key, -1);
    if (this.byName.get(key)?.size === 0) this.byName.delete(key);
    await this.forget(path);
  }

  /** Forgets what is in a folder. */
  private async forget(folder: string): Promise<void> {
    await breathe();
    for (const name of this.listings.get(folder)?.entries.keys() ?? [])
      await this.drop(childOf(folder, name));
    this.listings.delete(folder);
  }

  /** As in git, the nearest file with a matching rule decides. A folder's path ends in a slash. */
  private isIgnored(path: string): boolean {
    for (const folder of ancestorsOf(folderOf(path.replace(/\/$/, '')))) {
      const verdict = this.listings.get(folder)?.ignores?.test(relativeTo(folder, path));
      if (verdict?.ignored || verdict?.unignored) return verdict.ignored;
    }
    return false;
  }
}

const keyOf = (path: string) => (/[^ -~]/.test(path) ? path.normalize('NFC') : path).toLowerCase();

const submodulesIn = (text: string) =>
  new Set(
    [...text.matchAll(/^[ \t]*path[ \t]*=(.*)$/gm)].map(([, path]) => path.trim().replace(/^"|"$/g, '')),
  );
