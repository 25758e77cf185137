import { childOf, isWithin, resolvePath } from '../../files/paths';
import { isNegated } from '../../files/patterns/globs';
import type { FileTree } from '../tree/file-tree';
import { hasManifest, holdsCode } from './globs';
import type { Manifests } from './manifests';
import { MemberList } from './members';
import { liesInSupport } from './support';

export interface DeclaredModules {
  /** One for each build, and one for each layout that a language implies. */
  readonly groups: readonly (readonly string[])[];
  /** Whether a workspace leaves this folder out on purpose. */
  readonly isExcluded: (folder: string) => boolean;
}

/** The modules that the builds at or just below the root declare. */
export async function declaredModules(
  root: string,
  tree: FileTree,
  manifests: Manifests,
): Promise<DeclaredModules> {
  const seen = new Set<string>();
  const groups: string[][] = [];
  const exclusions: MemberList[] = [];
  const isExcluded = (folder: string) => exclusions.some((list) => list.excludes(folder));
  const isOwn = (folder: string) =>
    isWithin(root, folder) &&
    tree.isFolder(folder) &&
    !liesInSupport(root, folder, hasManifest(folder, tree)) &&
    holdsCode(folder, tree);

  /** The members of the manifests in a folder, and theirs in turn. What they depend on by path is added to `linked`. */
  const membersOf = async (folder: string, linked: string[]): Promise<string[]> => {
    seen.add(folder);
    const members: string[] = [];
    const all = await manifests.in(folder, tree);
    for (const manifest of all) {
      const list = new MemberList(folder, manifest, tree);
      if (manifest.members?.some(isNegated)) exclusions.push(list);
      for (const member of await list.folders()) members.push(...(await withInner(member, linked)));
      linked.push(...(manifest.linked ?? []).flatMap((path) => resolvePath(folder, path) ?? []));
    }
    for (const ecosystem of new Set(all.map((manifest) => manifest.ecosystem)))
      groups.push(ecosystem.layout?.(folder, tree, all).filter(isOwn) ?? []);
    return members;
  };

  /** A member that only gathers others is replaced by them. */
  const withInner = async (member: string, linked: string[]): Promise<string[]> => {
    if (seen.has(member) || !isOwn(member)) return [];
    const inner = await membersOf(member, linked);
    const own = await manifests.in(member, tree);
    const isGatherer =
      (inner.length > 0 && !tree.isFolder(childOf(member, 'src'))) ||
      (own.length > 0 && own.every(({ isWithoutCode }) => isWithoutCode));
    return isGatherer ? inner : [member, ...inner];
  };

  const readBuild = async (folder: string): Promise<void> => {
    const linked: string[] = [];
    const members = await membersOf(folder, linked);
    // The list grows as it is gone through.
    for (const path of linked)
      if (isWithin(folder, path) && !isExcluded(path)) members.push(...(await withInner(path, linked)));
    groups.push(members);
  };

  await readBuild(root);
  const builds = tree
    .foldersIn(root)
    .filter(
      (folder) => !seen.has(folder) && hasManifest(folder, tree) && isOwn(folder) && !isExcluded(folder),
    );
  for (const build of builds) await readBuild(build);
  return { groups: [...groups, builds].filter((group) => group.length > 0), isExcluded };
}
