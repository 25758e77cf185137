import type { Finding } from '../model/sad';
import type { Module, NamedModules } from '../mentions/named-modules';
import type { ReadSection } from '../mentions/read-sections';

/** All that is known about a SAD and its code, read once for every rule. */
export interface CheckInput {
  /** The top of the code, from the repository's top. */
  readonly root: string;
  readonly sections: readonly ReadSection[];
  readonly modules: readonly Module[];
  readonly naming: NamedModules;
  /** The heading of the section that should name the modules. */
  readonly home: Pick<Finding, 'section' | 'file' | 'line'> | undefined;
  /** Takes a path from the root, or as written. */
  readonly isIgnored: (path: string) => boolean;
}

export type Rule = (evidence: CheckInput) => Finding[];
