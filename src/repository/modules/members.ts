import picomatch from 'picomatch';
import { letOthersRun } from '../../common/pacing';
import { nameOf, relativeTo, resolvePath } from '../../files/paths';
import { isNegated } from '../../files/patterns/globs';
import type { FileTree } from '../tree/file-tree';
import { hasManifest } from './globs';
import type { ReadManifest } from './manifests';
import { isSupport } from './support';

const OPTIONS = { nonegate: true, dot: true };

/** The list of members in one manifest, read as its build tool reads it. */
export class MemberList {
  private readonly rules: { pattern: string; isExclusion: boolean; matches: (path: string) => boolean }[];

  constructor(
    private readonly folder: string,
    private readonly manifest: ReadManifest,
    private readonly tree: FileTree,
  ) {
    const { members = [], hasComputedMembers } = manifest;
    this.rules = [...(hasComputedMembers ? ['**'] : []), ...members].flatMap((glob) => {
      const path = resolvePath(folder, glob.replace(/^!/, ''));
      // From the manifest's folder, whose own name is no pattern.
      const pattern = path === undefined ? '' : relativeTo(folder, path);
      if (pattern === '') return [];
      const matches = tree.isFolder(path ?? '')
        ? (each: string) => each === pattern
        : picomatch(pattern, OPTIONS);
      return { pattern, isExclusion: isNegated(glob), matches };
    });
  }

  /** The last entry that matches decides. */
  excludes(path: string): boolean {
    const own = relativeTo(this.folder, path);
    return this.rules.some(
      ({ isExclusion, matches }, at) =>
        isExclusion &&
        matches(own) &&
        !this.rules.some((later, next) => next > at && !later.isExclusion && later.matches(own)),
    );
  }

  async folders(): Promise<string[]> {
    const found = new Set<string>();
    for (const { pattern, isExclusion, matches } of this.rules) {
      if (isExclusion) continue;
      const literal = resolvePath(this.folder, pattern) ?? '';
      if (this.tree.isFolder(literal)) found.add(literal);
      else for (const path of await this.matching(pattern, matches)) found.add(path);
    }
    return [...found].filter((path) => !this.excludes(path));
  }

  private async matching(pattern: string, matches: (path: string) => boolean): Promise<string[]> {
    const { folder, tree } = this;
    const { base, glob, isGlob } = picomatch.scan(pattern, OPTIONS);
    const start = isGlob ? resolvePath(folder, base) : undefined;
    const isDeep = glob.includes('**');
    const found: string[] = [];
    let level = start === undefined ? [] : [start];
    for (let depth = 0; level.length > 0 && (isDeep || depth <= glob.split('/').length); depth++) {
      const next: string[] = [];
      for (const path of level) {
        await letOthersRun();
        if (path !== folder && matches(relativeTo(folder, path)) && (!isDeep || this.isProject(path)))
          found.push(path);
        for (const inner of tree.foldersIn(path)) if (!isSupport(inner)) next.push(inner);
      }
      level = next;
    }
    return found;
  }

  private isProject(path: string): boolean {
    const { hasComputedMembers, ecosystem } = this.manifest;
    return hasComputedMembers
      ? this.tree
          .filesIn(path)
          .some(
            (file) =>
              ecosystem.manifest.test(nameOf(file)) ||
              file.endsWith(`/${nameOf(path)}.gradle`) ||
              file.endsWith(`/${nameOf(path)}.gradle.kts`),
          )
      : hasManifest(path, this.tree);
  }
}
