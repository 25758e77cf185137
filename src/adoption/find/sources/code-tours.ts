import { addToGroup } from '../../../common/groups';
import { letOthersRun } from '../../../common/pacing';
import { subjectNamed } from '../../../content/chapter-of';
import {
  isDocsFolder,
  isForeign,
  isHousekeeping,
  isIndex,
  packageOf,
  stemOf,
} from '../../../content/page-kinds';
import { mentions } from '../../../content/vocabulary';
import { ancestorsOf, folderOf, nameOf } from '../../../files/paths';
import { isAuxiliary, isScaffolding, isSource } from '../../../repository/file-names';
import { skimOf } from '../../chapters/skim';
import { isContent } from '../../chapters/units';
import type { Candidate, Search } from '../candidate';
import { NAMING, namingOf } from '../naming';
import { freeForm, isRecord } from './free-form';
import { isForUsers } from './unnamed-documents';

// Pages that describe the code under a title that does not say so.

const LEAST_PARTS = 3;
const LEAST_SHARE = 0.6;
/** The main parts of the code lie no deeper than this. */
const DEEPEST = 3;
/** A name in code marks, in bold or in a link, at the start of a heading, an item or a row, with words after it. */
const DESCRIBED =
  /^ {0,4}(?:[-*+|]|\d+\.)\s+[`*[]{1,3}([\w./@-]{1,80})[`*\]].{12}|^[#=]{2,4} [`*]{0,2}([\w./@-]{1,80})[`*]{0,2}\s*$/gm;

/** The names of the folders of source that lie side by side, and those of the files in `src`. */
function partsOfCode(files: readonly string[]): string[][] {
  const parts = new Set<string>();
  for (const file of files.filter((path) => isSource(path) && !isForeign(path))) {
    const folders = ancestorsOf(folderOf(file)).slice(0, -1).slice(-DEEPEST);
    if (folders.some((folder) => isAuxiliary(folder) || isDocsFolder(nameOf(folder)))) continue;
    for (const folder of folders) parts.add(folder);
    if (folders.length === 1 && isScaffolding(folders[0])) parts.add(file);
  }
  const groups = new Map<string, string[]>();
  for (const part of parts) addToGroup(groups, folderOf(part), stemOf(part).toLowerCase());
  return [...groups.values()].filter((names) => names.length >= LEAST_PARTS);
}

/** How many of one such group a text gives an entry or a heading to, where that is most of them. */
function describedIn(text: string, groups: readonly string[][]): number {
  const named = new Set(
    [...text.matchAll(DESCRIBED)].map(([, item, heading]) =>
      stemOf((item ?? heading).replace(/\/$/, '')).toLowerCase(),
    ),
  );
  const counts = (named.size < LEAST_PARTS ? [] : groups).map((names) => {
    const count = names.filter((name) => named.has(name)).length;
    return count >= Math.max(LEAST_PARTS, LEAST_SHARE * names.length) ? count : 0;
  });
  return counts.reduce((a, b) => Math.max(a, b), 0);
}

/** The pages about the whole project that go through the parts of its code, the fullest first. */
async function toursIn({ pages, pageIndex, files, signal }: Search): Promise<string[]> {
  const groups = partsOfCode(files);
  const tours: { path: string; count: number }[] = [];
  for (const path of groups.length > 0 ? pageIndex.paths : []) {
    signal?.throwIfAborted();
    await letOthersRun();
    if (packageOf(folderOf(path)) !== '' && !/^notes?$/i.test(folderOf(path))) continue;
    const count = describedIn((await pages.text(path)) ?? '', groups);
    if (count > 0 && !isRecord(path) && !mentions('outdated', path)) tours.push({ path, count });
  }
  return tours.sort((a, b) => b.count - a.count).map(({ path }) => path);
}

const isGeneral = (path: string) => !isContent(path) || (isIndex(path) && folderOf(path) === '');

/** A page of its own is taken. A README or a guide for contributors is about much else, and is only named. */
export async function codeTour(search: Search): Promise<Candidate[]> {
  for (const path of await toursIn(search)) {
    if (isGeneral(path) || (await isForUsers(search.pages, path))) continue;
    const home = { path, folder: folderOf(path), origin: 'code', naming: NAMING.none } as const;
    return [await freeForm(search.pages, home, [path])];
  }
  return [];
}

/** The pages that are not taken unasked, although a part of each describes the code. */
export async function nearMisses(search: Search): Promise<string[]> {
  const { pages, pageIndex } = search;
  const paths = await toursIn(search);
  const isOnTheCode = (heading: string) =>
    namingOf(heading) >= NAMING.likely || subjectNamed([heading])?.id === 'code-map';
  for (const path of pageIndex.paths.filter((each) => packageOf(folderOf(each)) === '')) {
    const isCurrent = !isRecord(path) && !mentions('outdated', path) && !/^change/i.test(stemOf(path));
    if (isCurrent && (await skimOf(pages, path)).headings.some(isOnTheCode)) paths.push(path);
  }
  // Instructions for agents often repeat what a page for people says.
  return [...new Set(paths)].sort((a, b) => Number(isHousekeeping(a)) - Number(isHousekeeping(b)));
}
