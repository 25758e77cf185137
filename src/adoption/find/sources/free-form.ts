import { letOthersRun } from '../../../common/pacing';
import { sum } from '../../../common/numbers';
import {
  isDecisionFolder,
  isHousekeeping,
  isIndex,
  isTranslation,
  stemOf,
} from '../../../content/page-kinds';
import type { Pages } from '../../../content/pages';
import { is } from '../../../content/vocabulary';
import { ancestorsOf, folderOf, isWithin, nameOf } from '../../../files/paths';
import { GENERIC } from '../../../presets/generic';
import type { Recognised } from '../../chapters/chapters';
import { skimOf } from '../../chapters/skim';
import { mainChapters } from '../../chapters/split';
import { isContent, pageUnit, type Unit } from '../../chapters/units';
import type { Candidate } from '../candidate';
import { NAMING, namingOf } from '../naming';
import { isSignpost, linkedPages } from './signposts';

type Home = Pick<Candidate, 'path' | 'folder' | 'origin' | 'naming'>;

/** A page with this share of all the text is the document, and the others are notes to it. */
const MAIN_SHARE = 0.75;
const SUPPORTING_FOLDER = /^_?(assets|images?|img|figures|static|includes|partials|reference|api)$/i;

/** Records are numbered or dated, or lie in a decision log. */
export const isRecord = (path: string): boolean =>
  /^(m?adr[-_ ]?\d|0\d{3}[-_ ]|20\d\d-?[01]\d-?[0-3]\d)/i.test(stemOf(path)) ||
  folderOf(path).split('/').some(isDecisionFolder);

const leads = (path: string, { folder }: Home) => isIndex(path) && folderOf(path) === folder;

/** Pages that follow no template. Each is a section, but the main one, if there is one, is split at its headings. */
export async function freeForm(pages: Pages, home: Home, paths: readonly string[]): Promise<Candidate> {
  const { kept, leftOut } = await sortOut(pages, home, paths);
  const described = kept.filter(({ isRecord }) => !isRecord).map(({ unit }) => unit.file);
  const main = await mainPage(pages, home, described);
  const chapters = main === undefined ? [] : mainChapters(await pages.read(main), main);
  const sections = kept.flatMap((each): Recognised | Recognised[] => {
    const { file } = each.unit;
    if (file === main && chapters.length > 0)
      return chapters.map((unit) => ({ unit, isRecord: isDecisionFolder(file) && !unit.isOpening }));
    // The index of a subfolder is that folder's page, and a lone page is more than an opening.
    return { ...each, unit: { ...each.unit, isOpening: kept.length > 1 && leads(file, home) } };
  });
  const isLog =
    sections.some(({ isRecord }) => isRecord) &&
    sections.every(({ isRecord, unit }) => isRecord || unit.isOpening);
  return { ...home, origin: isLog ? 'log' : home.origin, preset: GENERIC, sections, leftOut };
}

async function sortOut(pages: Pages, home: Home, paths: readonly string[]) {
  const kept: Recognised[] = [];
  const leftOut: Unit[] = [];
  const own = new Set(paths);
  for (const path of await inReadingOrder(pages, home, paths)) {
    await letOthersRun();
    const unit = await pageUnit(pages, path);
    const folder = sideFolderOf(path, home);
    const isFront = isIndex(path) || path === home.path;
    const isBeside =
      folder !== undefined ||
      !isContent(path) ||
      isTranslation(path, (other) => own.has(other)) ||
      (isFront && (isRecord(path) || (await isSignpost(pages, path))));
    if (isBeside && paths.length > 1) leftOut.push({ ...unit, folder });
    else kept.push({ unit, isRecord: path !== home.path && isRecord(path) });
  }
  return { kept, leftOut };
}

/** The index, then the pages in the order in which it leads to them, if it leads to most. */
async function inReadingOrder(pages: Pages, home: Home, paths: readonly string[]): Promise<Set<string>> {
  const index = paths.find((path) => path === home.path || leads(path, home));
  if (index === undefined || paths.length === 1) return new Set(paths);
  const own = new Set(paths);
  const linked = (await linkedPages(pages, index)).filter((path) => own.has(path));
  return new Set([index, ...(2 * linked.length >= paths.length ? linked : []), ...paths]);
}

/** The subfolder of old versions, templates, pictures or generated reference that a page lies in. */
function sideFolderOf(path: string, home: Home): string | undefined {
  return ancestorsOf(folderOf(path)).findLast((folder) => {
    const name = nameOf(folder);
    const isSide = () =>
      SUPPORTING_FOLDER.test(name) || is('outdated', name) || is('template', name) || isHousekeeping(name);
    return !isWithin(folder, home.folder) && isSide();
  });
}

async function mainPage(pages: Pages, home: Home, files: readonly string[]): Promise<string | undefined> {
  if (files.length === 1) return files[0];
  if (files.includes(home.path)) return home.path;
  const skims = await Promise.all(files.map((file) => skimOf(pages, file)));
  const all = sum(skims, ({ length }) => length);
  return files.find(
    (file, i) =>
      skims[i].length >= MAIN_SHARE * all && (leads(file, home) || namingOf(stemOf(file)) === NAMING.plain),
  );
}
