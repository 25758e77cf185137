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
  /** It is surely not there. */
  readonly isGone: boolean;
}
