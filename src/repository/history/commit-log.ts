import { addToGroup } from '../../common/groups';
import { letOthersRun } from '../../common/pacing';
import { Git, type GitOptions } from '../../files/git/git';
import { ancestorsOf, folderOf, nameOf } from '../../files/paths';
import { NameIndex } from '../tree/name-index';

export interface Commit {
  /** Missing for the work that is not committed yet. */
  readonly id?: string;
  /** Of its committing, as 2025-03-02. */
  readonly date: string;
  /** Its place in the log. The newest has the least. */
  readonly age: number;
  readonly changes: PathChange[];
}

export interface PathChange {
  readonly commit: Commit;
  readonly path: string;
  readonly kind: 'added' | 'modified' | 'deleted';
  /** The file is on the disk, and not in git's index. */
  readonly isUntracked?: boolean;
}

const KINDS: Readonly<Record<string, PathChange['kind']>> = { A: 'added', D: 'deleted' };

export const kindOfChange = (status: string): PathChange['kind'] => KINDS[status[0]] ?? 'modified';

/** Which commit added, changed or deleted which file. Paths run from the repository's top. */
export class CommitLog {
  readonly commits: Commit[] = [];
  /** Every file and folder that any commit held. */
  readonly names = new NameIndex();
  private readonly byFile = new Map<string, PathChange[]>();
  private readonly filesByFolder = new Map<string, string[]>();
  private status: string | undefined;

  static async read(git: Git, head: string, options: GitOptions): Promise<CommitLog> {
    const log = new CommitLog();
    const args = [
      '--no-renames',
      '--name-status',
      '--relative',
      '--no-merges',
      '--date-order',
      '-z',
      '--format=%H %cs',
      head,
      '--',
    ];
    for await (const records of git.records('log', args, options)) {
      log.take(records);
      await letOthersRun();
    }
    return log;
  }

  /** Reads on in the output of `git log -z --name-status`. */
  take(records: readonly string[]): void {
    for (const record of records) {
      if (this.status !== undefined) {
        this.add(record, kindOfChange(this.status));
        this.status = undefined;
        continue;
      }
      const [first, date] = record.trim().split(' ');
      if (date !== undefined) this.commits.push({ id: first, date, age: this.commits.length, changes: [] });
      else if (first !== '') this.status = first;
    }
  }

  /** Newest first. */
  changesOf(file: string): readonly PathChange[] {
    return this.byFile.get(file) ?? [];
  }

  /** All files that were ever in a folder, at any depth. */
  filesBelow(folder: string): readonly string[] {
    return this.filesByFolder.get(folder) ?? [];
  }

  files(): Iterable<string> {
    return this.byFile.keys();
  }

  held(path: string): boolean {
    return this.byFile.has(path) || this.filesByFolder.has(path);
  }

  /** Nothing for a file that was never committed. */
  lastEditOf(file: string): Commit | undefined {
    return this.changesOf(file).at(0)?.commit;
  }

  /** The first commit that held a file or a folder. Nothing if it was never committed. */
  birthOf(path: string): Commit | undefined {
    let first: Commit | undefined;
    for (const file of [path, ...this.filesBelow(path)]) {
      const commit = this.changesOf(file).at(-1)?.commit;
      if (commit && commit.age > (first?.age ?? -1)) first = commit;
    }
    return first;
  }

  private add(path: string, kind: PathChange['kind']): void {
    const commit = this.commits.at(-1);
    if (!commit) return;
    const earlier = this.byFile.get(path);
    // One string for each path, however often it changed.
    const change = { commit, path: earlier?.[0].path ?? path, kind };
    commit.changes.push(change);
    if (earlier) return void earlier.push(change);
    if (!this.held(path)) this.names.add(folderOf(path), nameOf(path));
    this.byFile.set(path, [change]);
    for (const folder of ancestorsOf(folderOf(path)).slice(0, -1)) {
      if (!this.held(folder)) this.names.add(folderOf(folder), nameOf(folder));
      addToGroup(this.filesByFolder, folder, path);
    }
  }
}
