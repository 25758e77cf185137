import { childOf, isWithin, relativeTo } from '../../files/paths';
import type { FileTree } from '../tree/file-tree';
import { isAuxiliary } from '../file-names';
import { hasManifest, holdsCode, modulesMatching } from './globs';
import type { Manifests } from './manifests';

/** The modules that the builds at or just below the root declare, one group for each build. */
export async function declaredModules(
  root: string,
  tree: FileTree,
  manifests: Manifests,
): Promise<string[][]> {
  const isOwn = (folder: string) =>
    isWithin(root, folder) && !relativeTo(root, folder).split('/').some(isAuxiliary);
  const seen = new Set<string>();
  const groups: string[][] = [];

  /** A member that only gathers others is replaced by them. */
  const membersOf = async (folder: string): Promise<string[]> => {
    seen.add(folder);
    const members: string[] = [];
    for (const { members: globs = [], ecosystem } of await manifests.in(folder, tree)) {
      const matching = async (some: readonly string[]) =>
        (await Promise.all(some.map((glob) => modulesMatching(glob.replace(/^!/, ''), folder, tree)))).flat();
      const excluded = new Set(await matching(globs.filter((glob) => glob.startsWith('!'))));
      for (const member of await matching(globs.filter((glob) => !glob.startsWith('!')))) {
        if (seen.has(member) || excluded.has(member) || !isOwn(member) || !holdsCode(member, tree)) continue;
        const inner = await membersOf(member);
        members.push(
          ...(inner.length > 0 && !tree.isFolder(childOf(member, 'src')) ? inner : [member, ...inner]),
        );
      }
      groups.push(
        ecosystem.layout?.(folder, tree).filter((each) => isOwn(each) && holdsCode(each, tree)) ?? [],
      );
    }
    return members;
  };

  groups.push(await membersOf(root));
  const builds = tree
    .foldersIn(root)
    .filter((folder) => !seen.has(folder) && isOwn(folder) && hasManifest(folder, tree));
  for (const build of builds) groups.push(await membersOf(build));
  return [...groups, builds].filter((group) => group.length > 1);
}
