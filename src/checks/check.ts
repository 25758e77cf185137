import type { DeadName } from '../mentions/names';
import type { ReadSection } from '../mentions/read-sections';
import type { Finding, FindingCode } from '../model/sad';

/** All that is known about a SAD and its code, read once for every check. */
export interface CheckInput {
  /** The top of the code, from the repository's top. */
  readonly root: string;
  readonly sections: readonly ReadSection[];
  readonly deadNames: readonly DeadName[];
  readonly missingModules: readonly Pick<Finding, 'section' | 'file' | 'line' | 'path'>[];
  readonly holes: readonly Finding[];
  /** Takes a name, or a path from the root or as written. */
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
