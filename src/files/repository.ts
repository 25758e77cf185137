import type { FileSystem } from './file-system';

/** All that the code may lie in: the enclosing git repository, or the editor's workspace folder. */
export interface Repository {
  readonly fileSystem: FileSystem;
  /** Where in it the folder lies from which the documents' paths run. */
  readonly folder: string;
}
