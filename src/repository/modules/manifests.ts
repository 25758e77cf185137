import { messageOf } from '../../common/user-error';
import type { FileSystem } from '../../files/file-system';
import { LIMITS } from '../../files/limits';
import { nameOf } from '../../files/paths';
import { ecosystemOf } from '../ecosystems';
import { ManifestProblem, type Ecosystem, type Manifest } from '../ecosystems/ecosystem';
import type { FileTree } from '../tree/file-tree';

export interface ReadManifest extends Manifest {
  readonly path: string;
  readonly ecosystem: Ecosystem;
  readonly problem?: ManifestProblem;
}

/** The package manifests of a repository, each read once until it is said to have changed. */
export class Manifests {
  private readonly known = new Map<string, Promise<ReadManifest>>();

  constructor(private readonly fileSystem: FileSystem) {}

  in(folder: string, tree: FileTree): Promise<ReadManifest[]> {
    return Promise.all(
      tree.filesIn(folder).flatMap((path) => {
        const ecosystem = ecosystemOf(nameOf(path));
        if (ecosystem && !this.known.has(path)) this.known.set(path, this.read(path, ecosystem));
        return this.known.get(path) ?? [];
      }),
    );
  }

  /** Returns whether it had been read. */
  forget(path: string): boolean {
    return this.known.delete(path);
  }

  forgetAll(isStale: (path: string) => boolean): void {
    for (const path of this.known.keys()) if (isStale(path)) this.known.delete(path);
  }

  private async read(path: string, ecosystem: Ecosystem): Promise<ReadManifest> {
    try {
      const text = await this.fileSystem.read(path);
      // A sparse checkout leaves it off the disk.
      const manifest = text === undefined ? {} : ecosystem.read(text, nameOf(path));
      if (manifest.members?.some(({ length }) => length > LIMITS.globLength))
        throw new Error(`A member has over ${LIMITS.globLength.toLocaleString('en')} characters`);
      return { path, ecosystem, ...manifest };
    } catch (error) {
      return {
        path,
        ecosystem,
        problem: error instanceof ManifestProblem ? error : new ManifestProblem(messageOf(error), 1),
      };
    }
  }
}
