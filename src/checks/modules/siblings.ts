import { ancestorsOf, folderOf, isWithin } from '../../files/paths';
import type { FileTree } from '../../repository/tree/file-tree';
import type { Mention } from '../../mentions/mention';
import { isSupport, liesInSupport } from '../../repository/modules/support';
import { holdsCode } from '../../repository/modules/globs';

/** Folders of routes, whose children are pages and not modules. */
const ROUTES = /(^|\/)(pages|routes)(\/|$)|(^|\/)app\/api(\/|$)/;

/** A document that names half of some modules, or a third where that makes four, promises to name them all. */
export const isMap = (named: number, all: number): boolean =>
  (named >= 2 && 2 * named >= all) || (named >= 4 && 3 * named >= all);

/** The folders beside those that the document maps, one group for each parent. */
export function siblingModules(mentions: readonly Mention[], root: string, tree: FileTree): string[][] {
  const mapped = new Map<string, Set<string>>();
  for (const { path, state } of mentions) {
    if (state !== 'present' || !tree.isFolder(path) || path === root || !isWithin(root, path)) continue;
    mapped.set(folderOf(path), (mapped.get(folderOf(path)) ?? new Set<string>()).add(path));
  }
  const isRoutes = (parent: string) =>
    ROUTES.test(parent) ||
    ancestorsOf(parent).some(
      (folder) =>
        /(^|\/)app$/.test(folder) &&
        ['tsx', 'jsx', 'js'].some((extension) => tree.has(`${folder}/layout.${extension}`)),
    );
  return [...mapped]
    .filter(([parent]) => !liesInSupport(root, parent) && !isRoutes(parent))
    .flatMap(([parent, named]) => {
      const siblings = tree
        .foldersIn(parent)
        .filter((folder) => !isSupport(folder) && holdsCode(folder, tree));
      const count = siblings.filter((folder) => named.has(folder)).length;
      return isMap(count, siblings.length) ? [siblings] : [];
    });
}
