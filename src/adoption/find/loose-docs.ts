import { isHeading } from '../../markup/outline';
import { ancestorsOf, folderOf, isWithin, relativeTo } from '../../files/paths';
import type { Candidate } from './candidates';
import { readAs, type Recognised } from '../chapters/chapters';
import { estimate } from '../estimate/estimate';
import { isLink } from '../../content/own-content';
import {
  isAboutArchitecture,
  isBoilerplate,
  isDecisionFolder,
  isDocsFolder,
  isIndex,
  isTemplate,
  stemOf,
} from '../../content/page-kinds';
import type { Pages } from '../../content/pages';
import { GENERIC } from '../../presets/generic';
import { pageUnit, unitsByDepth, unitsOfFolder, type Unit } from '../chapters/units';

/** Architecture docs that follow no template: named folders and files, decision records, or else any docs. */
export async function findLooseDocs(
  pages: Pages,
  allPaths: readonly string[],
  within: string,
): Promise<Candidate[]> {
  const paths = allPaths.filter((path) => !isBoilerplate(stemOf(path)) && !isTemplate(path));
  const homes = new Map<string, number>();
  for (const path of paths) {
    const folders = ancestorsOf(folderOf(path))
      .reverse()
      .filter((folder) => folder && isWithin(within, folder));
    const folder = folders.find((each) => isAboutArchitecture(each) || isDecisionFolder(each));
    if (folder !== undefined) homes.set(folder, isDecisionFolder(folder) ? 2 : 1);
    else if (path === within || (isAboutArchitecture(path) && !isNumberedRecord(path))) homes.set(path, 1);
  }
  // In a folder that the user named, or that holds such pages only, a page called "architecture" is one of them.
  const direct = paths.filter((path) => folderOf(path) === within);
  const isFolderOfDocs =
    direct.filter((path) => !isIndex(path) && !/^[A-Z_-]+$/.test(stemOf(path))).length >= 3;
  const candidates: Candidate[] = [];
  for (const [home, rank] of isFolderOfDocs && [...homes.keys()].every((home) => direct.includes(home))
    ? []
    : homes) {
    candidates.push(await candidateAt(pages, home, paths, rank));
  }
  if (candidates.length === 0) {
    const docs = paths
      .map((path) => relativeTo(within, path).split('/')[0])
      .find((name) => isDocsFolder(name) && !direct.includes(name));
    const home = docs === undefined || isFolderOfDocs ? within : [within, docs].filter(Boolean).join('/');
    const isRepoFile = (path: string) =>
      folderOf(path) === '' && (isIndex(path) || /^security$/i.test(stemOf(path)));
    const own = paths.filter(
      (path) => !isRepoFile(path) && (home !== '' || isFolderOfDocs || ancestorsOf(path).length <= 3),
    );
    candidates.push(await candidateAt(pages, home, own, 3));
  }
  return candidates.filter(({ sections }) => sections.length > 0).sort((a, b) => a.rank - b.rank);
}

const isNumberedRecord = (path: string) => /^(m?adr[-_ ]?\d|\d{3,4}[-_ ])/i.test(stemOf(path));

async function candidateAt(
  pages: Pages,
  path: string,
  paths: readonly string[],
  rank: number,
): Promise<Candidate> {
  const isFile = paths.includes(path);
  const { kept, leftOut } = isFile
    ? { kept: [{ unit: await pageUnit(pages, path) }], leftOut: [] }
    : await sectionsIn(pages, path, paths);
  const [only] = kept;
  const found: Recognised[] = kept.length === 1 && !only.isRecord ? await byHeading(pages, only.unit) : kept;
  const { units, language } = readAs(
    GENERIC,
    found.filter(({ isRecord }) => !isRecord).map(({ unit }) => unit),
    path,
  );
  const sections = [...units, ...found.filter(({ isRecord }) => isRecord)];
  return { path, folder: isFile ? folderOf(path) : path, preset: GENERIC, language, sections, leftOut, rank };
}

async function sectionsIn(
  pages: Pages,
  folder: string,
  paths: readonly string[],
): Promise<{ kept: Recognised[]; leftOut: Unit[] }> {
  const units = await unitsOfFolder(pages, folder, paths);
  const stems = new Set(units.filter((unit) => !unit.folder).map(({ file }) => stemOf(file)));
  const result = { kept: [] as Recognised[], leftOut: [] as Unit[] };
  for (const unit of units) {
    // A folder with an entry page is one chapter. Any other only groups pages, as a folder of records does.
    if (unit.folder && stems.has(stemOf(unit.folder)) && !isDecisionFolder(unit.folder)) continue;
    if (
      unit.folder &&
      (isDecisionFolder(unit.folder) || !(isIndex(unit.file) || stemOf(unit.file) === stemOf(unit.folder)))
    ) {
      const inner = await sectionsIn(pages, unit.folder, paths);
      result.kept = result.kept.concat(inner.kept);
      result.leftOut = result.leftOut.concat(inner.leftOut);
    } else if (!unit.folder && units.length > 1 && (await isSignpost(pages, unit.file)))
      result.leftOut.push(unit);
    else result.kept.push({ unit, isRecord: isDecisionFolder(folder) || isNumberedRecord(unit.file) });
  }
  return result;
}

/** A page that only leads to the others. */
async function isSignpost(pages: Pages, file: string): Promise<boolean> {
  const pieces = await pages.read(file);
  const prose = pieces.filter((piece) => piece.kind === 'prose');
  const links = prose.filter((piece) => isLink(piece) && !/^\w+:/.test(piece.links[0] ?? '')).length;
  const isMostlyLinks = links >= 3 && links >= 0.6 * prose.length;
  if (!isIndex(file)) return isMostlyLinks && pieces.filter(isHeading).length <= 2;
  return (
    isMostlyLinks ||
    isDecisionFolder(folderOf(file)) ||
    (estimate(pieces).level <= 1 && !pieces.some(({ kind }) => kind === 'diagram'))
  );
}

/** Splits a lone page at its outermost headings, if it has several. */
async function byHeading(pages: Pages, page: Unit): Promise<Recognised[]> {
  const layouts = unitsByDepth(await pages.read(page.file), page.file);
  const units = layouts.find((layout) => layout.filter(({ title }) => !isBoilerplate(title)).length > 1) ?? [
    page,
  ];
  return [...new Map(units.map((unit) => [`${unit.file}#${unit.heading}`, unit])).values()].map((unit) => ({
    unit,
  }));
}
