import type { FileSystem } from '../../files/file-system';
import { NO_REPOSITORY } from '../../files/git/find-git';
import { Git } from '../../files/git/git';
import { CommitLog } from './commit-log';

/** Why history cannot be asked. */
export interface NoHistory {
  readonly history: 'none' | 'untrusted' | 'off';
  /** What is missing and how to get it, as a sentence. */
  readonly reason: string;
}

export interface HistoryOptions {
  readonly isOff?: boolean;
  /** With this, findings do not wait for the first reading of history. It is called when they should be asked for again. */
  readonly onRead?: () => void;
  readonly signal?: AbortSignal;
}

/** What a repository held, up to one commit. */
export class History {
  private constructor(
    readonly git: Git,
    readonly head: string,
    readonly log: CommitLog,
    readonly isShallow: boolean,
  ) {}

  static async of(fileSystem: FileSystem): Promise<History | NoHistory> {
    const git = (await fileSystem.git?.()) ?? NO_REPOSITORY;
    if (!(git instanceof Git)) return git;
    const args = ['--is-shallow-repository', '--quiet', '--verify', fileSystem.commit ?? 'HEAD'];
    const [shallow, head] = (await git.text('rev-parse', args, { allowedExits: [1] })).split('\n');
    if (!head) return { history: 'none', reason: 'The repository has no commit yet.' };
    return new History(git, head, await CommitLog.read(git, head, {}), shallow === 'true');
  }
}
