import { addToGroup } from '../common/groups';
import type { ListedFile } from '../files/listing';
import { ancestorsOf, folderOf } from '../files/paths';
import { fileKey } from '../files/same-file';

/** The same for all that may be one file, whether or not this disk ignores case. */
export const anySpelling = (path: string): string => fileKey(path, true);

/** What was listed, to be looked up by any spelling. */
export class FileIndex {
  /** For each file behind a link, the paths that lead to it. */
  readonly linksTo = new Map<string, string[]>();
  private byKey: Map<string, string[]> | undefined;
  private paths: ReadonlySet<string> | undefined;
  private readonly folderKeys: ReadonlySet<string>;

  constructor(
    readonly files: readonly ListedFile[],
    private readonly folders: ReadonlySet<string>,
  ) {
    this.folderKeys = new Set([...folders].map(anySpelling));
    for (const { path, real } of files)
      if (path !== real) addToGroup(this.linksTo, anySpelling(real), anySpelling(path));
  }

  /** With these files too, after the others. */
  with(paths: Iterable<string>): FileIndex {
    const added = [...paths].filter((path) => !this.has(path));
    const folders = new Set([...this.folders, ...added.map(folderOf).flatMap(ancestorsOf)]);
    return new FileIndex([...this.files, ...added.map((path) => ({ path, real: path }))], folders);
  }

  has(path: string): boolean {
    return (this.paths ??= new Set(this.files.map((file) => file.path))).has(path);
  }

  hasFolder(folder: string): boolean {
    return this.folderKeys.has(anySpelling(folder));
  }

  namesakesOf(path: string): readonly string[] {
    if (!this.byKey) {
      this.byKey = new Map();
      for (const file of this.files) addToGroup(this.byKey, anySpelling(file.path), file.path);
    }
    return this.byKey.get(anySpelling(path)) ?? [];
  }
}
