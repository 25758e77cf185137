export interface Module {
  /** From the repository's top. */
  readonly path: string;
  /** What its manifests call it. */
  readonly packageNames: readonly string[];
}
