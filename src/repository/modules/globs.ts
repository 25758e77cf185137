import picomatch from 'picomatch';
import { letOthersRun } from '../../common/pacing';
import { LIMITS } from '../../files/limits';
import { byPath, childOf, folderOf, nameOf, relativeTo, resolvePath } from '../../files/paths';
import { ecosystemOf } from '../ecosystems';
import { isAuxiliary, isSource, isHelperFolder } from '../file-names';
import type { FileTree } from '../tree/file-tree';
import { isSupport } from './support';

const isPattern = (step: string) => /[*?{]/.test(step);

/** The modules that a glob names. A wildcard passes over tests, examples, tools and folders without code. */
export async function modulesMatching(
  glob: string,
  base: string,
  tree: FileTree,
  isPassedOver = isAuxiliary,
): Promise<string[]> {
  const steps = (glob.length > LIMITS.globLength ? undefined : resolvePath(base, glob))
    ?.split('/')
    .filter(Boolean);
  let folders = steps ? [''] : [];
  for (const step of steps ?? []) {
    const matches = isPattern(step) ? picomatch(step, { noextglob: true, nonegate: true }) : undefined;
    const next = new Set<string>();
    for (const folder of folders) {
      await letOthersRun();
      const inner = matches
        ? tree.foldersIn(folder).filter((each) => matches(nameOf(each)) && !isPassedOver(each))
        : [childOf(folder, step)];
      for (const each of inner) if (tree.isFolder(each)) next.add(each);
      // `**` goes on down to the packages.
      if (step === '**' && !hasManifest(folder, tree)) folders.push(...inner);
    }
    folders = [...next];
  }
  if (!isPattern(glob)) return folders;
  const modules: string[] = [];
  for (const folder of folders) {
    await letOthersRun();
    if (steps?.at(-1) === '**' ? hasManifest(folder, tree) : holdsCode(folder, tree)) modules.push(folder);
  }
  return modules;
}

/** `crates/*` where that names the same modules, so that one added later counts too. */
export async function globsFor(
  modules: ReadonlySet<string>,
  root: string,
  tree: FileTree,
): Promise<string[]> {
  const globs: string[] = [];
  for (const parent of new Set([...modules].map(folderOf))) {
    const all = await modulesMatching('*', parent, tree, isSupport);
    const own = [...modules].filter((path) => folderOf(path) === parent);
    const isAll = all.length === own.length && all.length > 1 && all.every((path) => modules.has(path));
    globs.push(...(isAll ? [childOf(parent, '*')] : own.filter((path) => !isHelperFolder(path))));
  }
  return globs.map((glob) => relativeTo(root, glob)).sort(byPath);
}

export const hasManifest = (folder: string, tree: FileTree): boolean =>
  tree.filesIn(folder).some((path) => ecosystemOf(nameOf(path)) || /\.(cs|fs|vb)proj$/.test(path));

/** A .NET project without source only packs up others. */
export const holdsCode = (folder: string, tree: FileTree): boolean =>
  tree.filesIn(folder).some((path) => ecosystemOf(nameOf(path))) ||
  tree.filesIn(folder).some((path) => isSource(path) && nameOf(path) !== '__init__.py') ||
  tree.foldersIn(folder).some((each) => !isAuxiliary(each) && holdsCode(each, tree));
