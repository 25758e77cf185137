import { letOthersRun } from '../common/pacing';
import { ancestorsOf } from '../files/paths';
import type { Repository } from '../files/repository';
import { History, type NoHistory, type HistoryOptions } from './history/history';
import { Manifests } from './modules/manifests';
import type { Module } from './modules/module';
import { FileTree, isGitRules } from './tree/file-tree';

/** A repository's code, listed once and then kept up to date. Its paths run from the repository's top. */
export class CodeBase {
  readonly manifests: Manifests;
  private readonly tree: FileTree;
  private readonly pending = new Set<string>();
  private past: Promise<History | NoHistory> | undefined;
  private listing: Promise<unknown> = Promise.resolve();

  constructor(
    readonly repository: Repository,
    mostEntries?: number,
    readonly historyOptions: HistoryOptions = {},
  ) {
    this.manifests = new Manifests(repository.fileSystem);
    this.tree = new FileTree(repository.fileSystem, mostEntries);
  }

  /** Files or folders were created or deleted. Returns whether that could change a finding. */
  restructured(paths: Iterable<string>): boolean {
    const covered = [...paths].filter((path) => this.tree.covers(path));
    for (const path of covered) this.pending.add(path);
    return covered.length > 0;
  }

  /** A file's text changed. Returns whether that could change a finding. */
  changed(path: string): boolean {
    return this.manifests.forget(path) || (isGitRules(path) && this.restructured([path]));
  }

  /** The tree as it is now, with all below `root`. */
  treeAt(root: string): Promise<FileTree> {
    const listed = this.listing.then(async () => {
      const paths = new Set(this.pending);
      this.pending.clear();
      if (paths.size > 0)
        this.manifests.forgetAll((path) => ancestorsOf(path).some((each) => paths.has(each)));
      await this.tree.update(paths);
      await this.tree.include(root);
      return this.tree;
    });
    this.listing = listed.catch(() => undefined);
    return listed;
  }

  history(): Promise<History | NoHistory> {
    return (this.past ??= History.of(this.repository.fileSystem));
  }

  async modulesAt(folders: readonly string[]): Promise<Module[]> {
    const modules: Module[] = [];
    for (const path of folders) {
      await letOthersRun();
      const manifests = await this.manifests.in(path, this.tree);
      modules.push({ path, packageNames: manifests.flatMap(({ name }) => name ?? []) });
    }
    return modules;
  }
}
