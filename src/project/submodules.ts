import { groupBy } from '../common/groups';
import type { ListedFile } from '../files/listing';
import { childOf, CONFIG_FILE, isWithin, relativeTo } from '../files/paths';
import { isNegated } from '../files/patterns/globs';
import type { Config } from '../format/config';
import { readListedSections, type Declaration } from '../format/declaration';
import type { Diagnostic } from '../format/diagnostic';
import type { Document } from '../format/document';
import { Reader } from '../format/reader';
import { count } from '../model/words';
import { declarationsIn, idOf } from './declaring-pages';
import { SectionIndex } from './section-index';
import type { Workspace } from './workspace';

interface SadSoFar {
  readonly root: string;
  readonly config: Config;
  readonly configFile: Document | undefined;
}

/**
 * A submodule is another repository, so its pages are no part of the SAD around it. They are where that SAD lives in
 * it: it has no other sections, or it includes the submodule, or one of its sections refers into it.
 */
export async function withoutOtherRepositories(
  workspace: Workspace,
  pages: readonly ListedFile[],
  { root, config, configFile }: SadSoFar,
  diagnostics: Diagnostic[],
): Promise<readonly ListedFile[]> {
  const repositoryOf = ({ submodule }: ListedFile) =>
    submodule === undefined || isWithin(submodule, root) ? root : submodule;
  const groups = groupBy(pages, repositoryOf);
  const ownPages = groups.get(root) ?? [];
  if (ownPages.length === pages.length) return pages;

  const own = [
    ...(configFile ? readListedSections(new Reader(configFile, []), config) : []),
    ...(await declarationsIn(workspace, ownPages, config)),
  ];
  const ownIndex = indexOf(root, own);
  const unresolved = own.flatMap(({ dependsOn, conflictsWith, document: { path } }) =>
    [...dependsOn, ...conflictsWith]
      .filter(({ value }) => ownIndex.resolve(value, path).length === 0)
      .flatMap(({ value }) => [value, ...value.split(/\s*[,;]\s*/)].map((typed) => ({ typed, path }))),
  );
  const kept = new Set([root]);
  for (const [folder, inside] of groups) {
    const theirs = folder === root ? [] : await declarationsIn(workspace, inside, config);
    if (theirs.length === 0) continue;
    const index = indexOf(root, theirs);
    const livesThere =
      own.length === 0 ||
      config.include.some((glob) => leadsInto(relativeTo(root, folder), glob)) ||
      own.some(({ file }) => isWithin(folder, file)) ||
      unresolved.some(({ typed, path }) => index.resolve(typed, path).length > 0);
    if (livesThere) kept.add(folder);
    else diagnostics.push(noticeOf(root, folder, theirs, ownIndex));
  }
  return pages.filter((page) => kept.has(repositoryOf(page)));
}

function indexOf(root: string, declarations: readonly Declaration[]): SectionIndex {
  const index = new SectionIndex(root);
  for (const declaration of declarations) index.add(idOf(root, declaration), declaration);
  return index;
}

/** Whether a glob begins with the folder, with one inside it, or with one on the way to it. */
function leadsInto(folder: string, glob: string): boolean {
  const [first] = folder.toLowerCase().split('/');
  return (
    !isNegated(glob) &&
    glob
      .toLowerCase()
      .split(/[\\/{},]/)
      .includes(first)
  );
}

function noticeOf(
  root: string,
  folder: string,
  theirs: readonly Declaration[],
  own: SectionIndex,
): Diagnostic {
  const [{ document, anchor }] = theirs;
  return {
    // Sections that only repeat the SAD's own ids could never be planned with it.
    severity: theirs.every((each) => own.ids.has(idOf(root, each))) ? 'information' : 'warning',
    ...document.lines.locate(anchor),
    code: 'left-out',
    message: `${folder} is another git repository, so the plan leaves out the ${count(theirs.length, 'section')} that it declares. Name its pages under "include" in ${childOf(root, CONFIG_FILE)} to plan them, or list it under "exclude".`,
  };
}
