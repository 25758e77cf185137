import { homeOf } from '../../checks/modules/home';
import { isMap, siblingModules } from '../../checks/modules/siblings';
import type { PlacedSection } from '../../content/coverage';
import { isDocsFolder } from '../../content/page-kinds';
import type { Pages } from '../../content/pages';
import { ancestorsOf, byPath, childOf, folderOf, nameOf, relativeTo, resolvePath } from '../../files/paths';
import { quoted } from '../../format/yaml/edit';
import { isAccountOfThePast } from '../../mentions/excuses';
import { NamedModules } from '../../mentions/named-modules';
import { readSections } from '../../mentions/read-sections';
import type { CodeBase } from '../../repository/code-base';
import { isAuxiliary, isScaffolding, isSource } from '../../repository/file-names';
import { declaredModules } from '../../repository/modules/declared';
import { modulesMatching } from '../../repository/modules/globs';
import type { Module } from '../../repository/modules/module';
import type { FileTree } from '../../repository/tree/file-tree';

const LEAST_IN_A_MAP = 4;

/** The `code` key as set-up would write it. */
export interface CodeKey {
  readonly root: string;
  readonly modules: readonly string[];
  readonly describedIn?: string;
}

/** `folder` is that of `sad.yaml`, from the documents' folder. A repository of only documents gets no key. */
export async function proposeCode(
  codeBase: CodeBase,
  pages: Pages,
  folder: string,
  sections: readonly PlacedSection[],
): Promise<CodeKey | undefined> {
  const documents = codeBase.repository.folder;
  const own = resolvePath(documents, folder) ?? '';
  const root = await rootAround(own, codeBase);
  if (root === undefined) return undefined;
  const tree = await codeBase.treeAt(root);
  // A decision record names modules in passing, and promises no map of them.
  const isCurrent = ({ file }: { file: string }) => !isAccountOfThePast(file);
  const read = (await readSections(pages, sections, { tree, root, documents })).map((section) => ({
    ...section,
    content: section.content.filter(isCurrent),
    mentions: section.mentions.filter(isCurrent),
  }));
  const mentions = read.flatMap((section) => section.mentions);

  const declared = await declaredModules(root, tree, codeBase.manifests);
  const folders = [
    ...declared.groups,
    ...siblingModules(mentions, root, tree).map((group) =>
      group.filter((path) => !declared.isExcluded(path)),
    ),
  ].filter((group) => group.length > 1);
  const groups = await Promise.all(folders.map((group) => codeBase.modulesAt(group)));
  const namedModules = await NamedModules.of(groups.flat(), read);
  const namedIn = (group: readonly Module[]) => group.filter((module) => namedModules.maps(module)).length;
  const isMapped = (group: readonly Module[]) => isMap(namedIn(group), group.length);
  // A document that maps some of the code answers for every workspace that it has begun on.
  const isAMap = groups.some((group) => isMapped(group) && namedIn(group) >= LEAST_IN_A_MAP);
  const modules = groups.filter((group) => isMapped(group) || (isAMap && namedIn(group) > 0)).flat();
  const promised = new Set(modules.map(({ path }) => path));
  const describedIn = modules.length > 0 ? await homeOf(read, modules) : undefined;
  return { root: relativeTo(own, root) || '.', modules: await globsFor(promised, root, tree), describedIn };
}

/** The folder itself if it holds code; else, for a folder of documents, the project around it. */
async function rootAround(own: string, codeBase: CodeBase): Promise<string | undefined> {
  const folders = ancestorsOf(own);
  const outermostDocs = folders.findLastIndex(
    (folder) => isDocsFolder(nameOf(folder)) || /^(architect\w+|arc42)$/i.test(nameOf(folder)),
  );
  const root =
    folders.slice(outermostDocs + 1).find((folder) => outermostDocs < 0 || !isScaffolding(nameOf(folder))) ??
    '';
  const tree = await codeBase.treeAt(root);
  const hasSource = (folder: string): boolean =>
    tree
      .filesIn(folder)
      .some((path) => isSource(path) && !/(^|\/)(conf\.py|[^/]*\.config\.\w+)$/.test(path)) ||
    tree.foldersIn(folder).some((each) => !isAuxiliary(each) && hasSource(each));
  return !tree.isOverLimit && hasSource(root) ? root : undefined;
}

/** `crates/*` where that names the same modules, so that one added later counts too. */
async function globsFor(modules: ReadonlySet<string>, root: string, tree: FileTree): Promise<string[]> {
  const globs: string[] = [];
  for (const parent of new Set([...modules].map(folderOf))) {
    const all = await modulesMatching('*', parent, tree);
    const own = [...modules].filter((path) => folderOf(path) === parent);
    const isAll = all.length === own.length && all.length > 1 && all.every((path) => modules.has(path));
    globs.push(...(isAll ? [childOf(parent, '*')] : own));
  }
  return globs.map((glob) => relativeTo(root, glob)).sort(byPath);
}

/** The key's lines, for `Revision.addLines`. */
export function printCode({ root, modules, describedIn }: CodeKey): string[] {
  const inline = `  modules: [${modules.map(quotedGlob).join(', ')}]`;
  const listed =
    inline.length <= 100 ? [inline] : ['  modules:', ...modules.map((glob) => `    - ${quotedGlob(glob)}`)];
  return [
    'code:',
    `  root: ${quoted(root)}`,
    ...(modules.length > 0 ? listed : []),
    ...(describedIn === undefined ? [] : [`  describedIn: ${quoted(describedIn)}`]),
  ];
}

const quotedGlob = (glob: string) => (/^[a-z][\w./-]*\/\*$/i.test(glob) ? glob : quoted(glob));
