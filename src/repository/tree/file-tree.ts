import { lazy } from '../../common/derived';
import { letOthersRun } from '../../common/pacing';
import type { FileSystem, FolderEntry } from '../../files/file-system';
import { ignoreRulesIn, NEVER_SCANNED } from '../../files/listing';
import type { IgnoreRules } from '../../files/patterns/ignore-rules';
import { ancestorsOf, childOf, folderOf, isWithin, nameOf, relativeTo } from '../../files/paths';
import { isPlaceholder, type GitFolder } from '../../files/git/git-listing';
import { GitListings, isGitState, isIgnoreFile, type GitAnswer } from '../../files/git/listings';
import { extensionOf, isSource } from '../file-names';
import { keyOf, NameIndex } from './name-index';

interface Listing {
  readonly entries: ReadonlyMap<string, FolderEntry['kind']>;
  readonly rules: IgnoreRules;
  /** Whether a rule ignores this folder or one above it, and it is listed only for the tracked files in it. */
  readonly isIgnored: () => boolean;
  /** The folder from which git lists this one. */
  readonly top: string;
  /** From this folder. */
  readonly submodules: readonly string[] | undefined;
}

const FOLDERS_AT_ONCE = 16;
const MOST_ENTRIES = 500_000;

/** Whether a change to this file's text can change which files belong. */
export const isGitRules = (path: string): boolean =>
  isIgnoreFile(path) || isGitState(path) || nameOf(path) === '.gitmodules';

/** The folder whose listing such a file bears on. */
const folderRuledBy = (path: string) => folderOf(path.replace(/(?<=(^|\/)\.git)\/.*/, ''));

/** The names of a repository's files, from its top. Only the roots that were asked for are listed in depth. */
export class FileTree {
  readonly names = new NameIndex();
  /** The listing was cut short, and cannot be trusted. */
  isOverLimit = false;
  private readonly listings = new Map<string, Listing>();
  private readonly roots: string[] = [];
  private readonly git: GitListings;
  /** By the folder from which git listed. */
  private readonly answers = new Map<string, GitAnswer>();

  constructor(
    private readonly fileSystem: FileSystem,
    readonly limit = MOST_ENTRIES,
  ) {
    this.git = new GitListings(fileSystem);
  }

  /** Lists all below a folder, and the folders on the way to it. */
  async include(root: string): Promise<void> {
    if (this.roots.includes(root)) return;
    const isListed = this.isFolder(root) && this.roots.some((known) => isWithin(known, root));
    this.roots.push(root);
    if (!isListed) await this.descend(['']);
  }

  /** Lists again only the folders in which these paths were created or deleted. */
  async update(paths: Iterable<string>): Promise<void> {
    const changed = [...paths];
    if (changed.length === 0) return;
    const stale = new Set([
      ...changed.flatMap((path) => (isGitState(path) ? [] : isGitRules(path) ? folderRuledBy(path) : path)),
      ...(await this.askGitAgain(changed)),
    ]);
    for (const path of stale) await this.forget(path);
    const holders = new Set([...stale].map((path) => this.holderOf(path) ?? ''));
    for (const folder of holders) if (this.isFolder(folder)) await this.list(folder);
    await this.descend([...holders].filter((folder) => folder === '' || this.isFolder(folder)));
  }

  /** Whether making or deleting this path could change the tree. In an ignored folder it cannot. */
  covers(path: string): boolean {
    if (isGitRules(path) && this.isFolder(folderRuledBy(path))) return true;
    const holder = this.holderOf(path);
    if (holder === undefined) return this.roots.length > 0;
    const [name, ...rest] = relativeTo(holder, path).split('/');
    return rest.length === 0 || this.shouldEnter(childOf(holder, name));
  }

  /** False for all that we do not see: what git ignores, other work trees, and what lies behind a link. */
  isMissing(path: string): boolean {
    const steps = ancestorsOf(path).filter((step) => !this.isFolder(step));
    const first = steps.at(-1);
    if (first === undefined || this.has(first)) return false;
    if (this.isAmongTrackedSource(path)) return true;
    return !this.isIgnored(path, false) && !steps.some((step) => this.isOutOfSight(step));
  }

  /**
   * Whether git tracks this file or, in this folder, any but a placeholder such as `.gitkeep`. What is tracked is
   * no build output, whatever its name. Without git, nothing is known to be tracked.
   */
  isTracked(path: string): boolean {
    if (this.fileSystem.commit === undefined) {
      const top = this.topAbove(path);
      return this.answers.get(top)?.listing?.isTracked(relativeTo(top, path)) ?? false;
    }
    if (!this.isFolder(path)) return this.has(path);
    return (
      this.filesIn(path).some((file) => !isPlaceholder(nameOf(file))) ||
      this.foldersIn(path).some((folder) => this.isTracked(folder))
    );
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
    this.listings.get(folder)?.entries.forEach((kind, name) => {
      if (kind === wanted) paths.push(childOf(folder, name));
    });
    return paths;
  }

  /** Lists these folders and those below them, unless they are listed already. */
  private async descend(folders: string[]): Promise<void> {
    while (folders.length > 0 && !this.isOverLimit) {
      const batch = folders.splice(-FOLDERS_AT_ONCE);
      await Promise.all(batch.filter((folder) => !this.isFolder(folder)).map((folder) => this.list(folder)));
      for (const [i, child] of batch.flatMap((folder) => this.childrenOf(folder, 'folder')).entries()) {
        if (i % 100 === 0) await letOthersRun();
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
    const parent = folder === '' ? undefined : this.listings.get(folderOf(folder));
    const isTop =
      !parent || (this.listedByGit(folder)?.isRepository ?? all.some(({ name }) => name === '.git'));
    const top = isTop ? folder : parent.top;
    if (isTop) this.answers.set(top, await this.git.of(top));
    const answer = this.answers.get(top);
    const sparse = answer?.listing?.folder(relativeTo(top, folder))?.sparse ?? [];
    for (const { name, kind } of sparse.length > 0 ? [...sparse, ...all] : all) {
      if (entries.has(name)) continue;
      entries.set(name, kind);
      if (!before?.has(name)) this.names.add(folder, name);
      if (entries.size % 1000 === 0) await letOthersRun();
    }
    for (const name of before?.keys() ?? []) if (!entries.has(name)) await this.drop(childOf(folder, name));
    this.isOverLimit ||= this.names.size > this.limit;

    const read = (name: string) => this.fileSystem.read(childOf(folder, name)).catch(() => undefined);
    const above = isTop ? answer?.rules : parent.rules.inside(nameOf(folder));
    const rules = await ignoreRulesIn(this.fileSystem, folder, all, above);
    const isIgnored = lazy(
      () => !isTop && (parent.isIgnored() || parent.rules.ignores(nameOf(folder), true)),
    );
    const submodules = entries.has('.gitmodules')
      ? submodulesIn((await read('.gitmodules')) ?? '')
      : undefined;
    this.listings.set(folder, { entries, rules, isIgnored, top, submodules });
  }

  /** Gives the folders of which git has changed its mind, as it does on `git add --force`. */
  private async askGitAgain(changed: readonly string[]): Promise<string[]> {
    await this.git.changed(changed);
    let paths: string[] = [];
    for (const [top, earlier] of this.answers) {
      if (!this.isFolder(top)) continue;
      const answer = await this.git.of(top);
      this.answers.set(top, answer);
      if (answer.listing === earlier.listing) continue;
      const differing =
        answer.listing && earlier.listing ? await answer.listing.foldersChangedSince(earlier.listing) : [''];
      paths = paths.concat(
        differing.map((path) => (path ? childOf(top, path) : top)).map((path) => this.spelled(path) ?? path),
      );
    }
    return paths.filter((path) => this.roots.some((root) => isWithin(root, path) || isWithin(path, root)));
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
    if (NEVER_SCANNED.has(nameOf(folder))) return true;
    const listed = this.listedByGit(folder);
    // A SAD that lives in another work tree has its code there.
    if (listed?.isRepository ?? this.isSubmodule(folder))
      return !this.roots.some((root) => isWithin(folder, root));
    const isTracked = this.fileSystem.commit === undefined ? listed?.isTracked : this.has(folder);
    return !isTracked && this.isIgnored(folder, true);
  }

  private isSubmodule(folder: string): boolean {
    return ancestorsOf(folderOf(folder)).some((above) =>
      this.listings.get(above)?.submodules?.includes(relativeTo(above, folder)),
    );
  }

  /** As the work tree around the folder has it. */
  private listedByGit(folder: string): GitFolder | undefined {
    const top = this.topAbove(folder);
    return this.answers.get(top)?.listing?.folder(relativeTo(top, folder));
  }

  private topAbove(path: string): string {
    return this.listings.get(this.holderOf(path) ?? '')?.top ?? '';
  }

  private isIgnored(path: string, isFolder: boolean): boolean {
    const holder = this.holderOf(path) ?? '';
    const listing = this.listings.get(holder);
    return (
      !!listing && (listing.isIgnored() || listing.rules.ignoresPath(relativeTo(holder, path), isFolder))
    );
  }

  /** A rule such as `lib/` may hit a folder of source by accident. What is tracked there shows that it did. */
  private isAmongTrackedSource(path: string): boolean {
    const folder = folderOf(path);
    const listing = this.listings.get(folder);
    if (!listing?.isIgnored() || !isSource(path) || listing.rules.ignores(nameOf(path), false)) return false;
    return this.filesIn(folder).some(
      (file) => extensionOf(file) === extensionOf(path) && this.isTracked(file),
    );
  }

  /** The deepest listed folder above a path. */
  private holderOf(path: string): string | undefined {
    let holder = folderOf(path);
    while (holder !== '' && !this.isFolder(holder)) holder = folderOf(holder);
    return this.isFolder(holder) ? holder : undefined;
  }
}

const submodulesIn = (text: string) =>
  [...text.matchAll(/^[ \t]*path[ \t]*=(.*)$/gm)].map(([, path]) => path.trim().replace(/^"|"$/g, ''));
