import { letOthersRun } from '../../common/pacing';
import { folderOf, nameOf } from '../paths';
import type { FolderEntry } from '../file-system';
import { fileKey } from '../same-file';

/** What a path is to git. A folder has the first of these that anything in it has. */
const STANDINGS = ['tracked', 'kept', 'untracked'] as const;
/** `kept` is a tracked file that only keeps its folder there. */
type Standing = (typeof STANDINGS)[number];

export const isPlaceholder = (path: string): boolean =>
  /^\.(gitkeep|keep|gitignore|empty|placeholder)$/.test(nameOf(path));

/** A tag, and for a tracked path its mode, object and stage. */
const RECORD_HEAD = /^(?:\? |(\S) (\d{6}) [\da-f]+ \d\t)/;
const [SUBMODULE_MODE, LINK_MODE, OFF_DISK_TAG] = ['160000', '120000', 'S'];

/** The flags of `git ls-files` whose output a `GitListing` reads. */
export const LISTING_FLAGS = ['-z', '-t', '--stage', '--cached', '--others', '--exclude-standard'];

/** The paths that git tracks in a folder, or would offer to add. */
export class GitListing {
  /** Tracked files that a sparse checkout leaves off the disk. */
  readonly sparseFiles: string[] = [];
  private readonly standings = new Map<string, Standing>();
  private readonly repositories = new Set<string>();
  private readonly sparseEntries = new Map<string, Map<string, FolderEntry['kind']>>();

  private constructor(private readonly ignoresCase: boolean) {}

  static async read(
    batches: AsyncIterable<readonly string[]> | Iterable<readonly string[]>,
    ignoresCase = false,
  ): Promise<GitListing> {
    const listing = new GitListing(ignoresCase);
    for await (const records of batches) {
      await letOthersRun();
      for (const record of records) listing.add(record);
    }
    return listing;
  }

  /** Whether a file belongs, or a folder holds one that does. */
  has(path: string): boolean {
    return this.standings.has(this.keyOf(path));
  }

  /** For a folder: whether it holds a tracked file, other than one such as `.gitkeep`. */
  isTracked(path: string): boolean {
    return this.standings.get(this.keyOf(path)) === 'tracked';
  }

  /** Whether a folder is a submodule, or any other work tree inside this one. */
  isRepository(folder: string): boolean {
    return this.repositories.size > 0 && this.repositories.has(this.keyOf(folder));
  }

  /** What a sparse checkout leaves out of a folder. */
  sparseIn(folder: string): FolderEntry[] {
    return [...(this.sparseEntries.get(folder) ?? [])].map(([name, kind]) => ({ name, kind }));
  }

  /** The paths that have come or gone since an earlier listing, whether or not the disk changed. */
  async differencesFrom(earlier: GitListing): Promise<string[]> {
    const paths: string[] = [];
    for (const [one, other] of [
      [this, earlier],
      [earlier, this],
    ]) {
      let seen = 0;
      for (const key of one.standings.keys()) {
        if (++seen % 1000 === 0) await letOthersRun();
        if (!other.standings.has(key) || one.repositories.has(key) !== other.repositories.has(key))
          paths.push(key);
      }
    }
    return paths;
  }

  private add(record: string): void {
    const [head, tag, mode] = RECORD_HEAD.exec(record) ?? [];
    if (head === undefined) return;
    // Git does not look into an untracked work tree, and ends its name with a slash.
    const isWorkTree = record.endsWith('/');
    const path = record.slice(head.length, isWorkTree ? -1 : undefined);
    const key = this.keyOf(path);
    if (isWorkTree || mode === SUBMODULE_MODE) this.repositories.add(key);
    if (tag === OFF_DISK_TAG)
      this.addSparse(path, mode === SUBMODULE_MODE ? 'folder' : mode === LINK_MODE ? 'link' : 'file');

    const standing = !tag ? 'untracked' : isPlaceholder(path) ? 'kept' : 'tracked';
    this.standings.set(key, tag ? 'tracked' : 'untracked');
    for (let folder = folderOf(key); this.isRaised(folder, standing); folder = folderOf(folder))
      this.standings.set(folder, standing);
  }

  private isRaised(folder: string, standing: Standing): boolean {
    const known = this.standings.get(folder);
    return known === undefined || STANDINGS.indexOf(standing) < STANDINGS.indexOf(known);
  }

  private addSparse(path: string, kind: FolderEntry['kind']): void {
    if (kind === 'file') this.sparseFiles.push(path);
    const folder = folderOf(path);
    const known = this.sparseEntries.get(folder);
    this.sparseEntries.set(folder, (known ?? new Map<string, FolderEntry['kind']>()).set(nameOf(path), kind));
    if (!known && folder !== '') this.addSparse(folder, 'folder');
  }

  /** The disk may spell a name otherwise than the index does. */
  private keyOf(path: string): string {
    return fileKey(path, this.ignoresCase);
  }
}
