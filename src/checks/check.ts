import { NamedModules } from '../mentions/named-modules';
import type { ReadSection } from '../mentions/read-sections';
import type { Finding, FindingCode } from '../model/sad';
import { CommitLog } from '../repository/history/commit-log';
import type { Module } from '../repository/modules/module';

/** All that is known about a SAD and its code, read once for every check. */
export interface CheckInput {
  /** The top of the code, from the repository's top. */
  readonly root: string;
  /** The folder from which the paths of pages run, from the repository's top. */
  readonly documents: string;
  /** Missing without the `checks` key, and where git cannot be asked. */
  readonly log?: CommitLog;
  readonly sections: readonly ReadSection[];
  readonly modules: readonly Module[];
  readonly namedModules: NamedModules;
  /** The heading of the section that should name the modules. */
  readonly home: Pick<Finding, 'section' | 'file' | 'line'> | undefined;
  /** Takes a path from the root, or as written. */
  readonly isIgnored: (path: string) => boolean;
}

/** One kind of finding. The panel loads these too, so a check reads nothing itself. */
export interface Check {
  readonly code: FindingCode;
  /** Information never fails `--strict`. */
  readonly severity: 'warning' | 'information';
  /** What the finding means, as the manual's table has it. */
  readonly description: string;
  /** What is wrong and what to do about it, as plain text. */
  message(finding: Finding): string;
  find(input: CheckInput): Finding[];
}
