import type { Fate } from '../repository/history/history';

/** A place where a section names a path. */
export interface Mention {
  /** From the documents' folder. */
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** The text that starts there. */
  readonly written: string;
  /** Where it is or would be, from the repository's top. */
  readonly path: string;
  /** What is `unsure` is not there, but may never have been meant as a path of this repository. */
  readonly state: 'present' | 'gone' | 'unsure';
  readonly style: MentionStyle;
  /** The folder from which the text runs. */
  readonly base: string;
  /** For one that is gone, its new place, where one candidate is clear. */
  readonly movedTo?: string;
  /** Git's history shows that it was here. */
  readonly fate?: Fate;
  /** It is in a link to a tag, a commit or a side branch, which may still open. */
  readonly isPinned?: boolean;
}

/** A `branch` takes its folder from a drawing. A `name`, such as a dotted one, is not written as a path. */
export type MentionStyle = 'path' | 'link' | 'branch' | 'name';

export type Occurrence = Pick<Mention, 'file' | 'line' | 'column' | 'written'>;

export interface ResolvedPath extends Pick<Mention, 'path' | 'state' | 'base'> {
  /** It is unsure alone, but gone where the paths beside it show that the text is about this repository. */
  readonly needsCompany?: boolean;
}
