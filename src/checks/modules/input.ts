import type { Reader } from '../../format/reader';
import type { ReadSection } from '../../mentions/read-sections';
import type { Sad } from '../../model/sad';
import type { CodeBase } from '../../repository/code-base';
import type { CommitLog } from '../../repository/history/commit-log';
import type { FileTree } from '../../repository/tree/file-tree';
import type { CodeSettings } from '../settings';

export interface ModuleCheckInput {
  readonly codeBase: CodeBase;
  readonly tree: FileTree;
  readonly settings: CodeSettings;
  /** That of `sad.yaml`, to place a message. */
  readonly reader: Pick<Reader, 'locate'>;
  readonly sections: readonly ReadSection[];
  readonly sad: Sad;
  /** Missing without the `checks` key, and where git cannot be asked. */
  readonly log?: CommitLog;
  /** The names that other findings suggest. A module that one of them means is not reported again. */
  readonly suggestions?: readonly string[];
}
