import type { Mention } from '../mentions/mention';
import type { Project } from '../project/project';
import { CodeBase } from '../repository/code-base';

/** What a SAD says about the code. */
export interface CodeMap {
  /** The top of the code, from the repository's top. */
  readonly root: string;
  /** By section id. */
  readonly mentions: ReadonlyMap<string, readonly Mention[]>;
}

export interface CheckedProject extends Project {
  /** Missing where the SAD is not checked against the code. */
  readonly code?: CodeMap;
  /** The repository that it was checked against, from which briefs take their facts. */
  readonly codeBase?: CodeBase;
}
