import { isLink, partsOf, wordCount } from '../../../content/own-content';
import { isDecisionFolder, isIndex, isTranslation, stemOf } from '../../../content/page-kinds';
import type { Pages } from '../../../content/pages';
import { shelfOf } from '../../../content/shelf';
import { is } from '../../../content/vocabulary';
import { sum } from '../../../common/numbers';
import { folderOf, relativeTo, resolvePath } from '../../../files/paths';
import { GENERIC } from '../../../presets/generic';
import type { Recognised } from '../../chapters/chapters';
import { mainChapters } from '../../chapters/split';
import { isContent, pageUnit, type Unit } from '../../chapters/units';
import type { Candidate } from '../candidate';

/** Fewer words of its own than this, and an index only leads to the other pages. */
const SIGNPOST_WORDS = 60;

export const isRecord = (path: string): boolean =>
  /^(m?adr[-_ ]?\d|(?!(19|20)\d\d[-_]\d)0\d{3}[-_ ])/i.test(stemOf(path)) ||
  folderOf(path).split('/').some(isDecisionFolder);

type Home = Pick<Candidate, 'path' | 'folder' | 'origin' | 'naming'>;

/** Pages that follow no template. Each is a section, but a lone one is split at its headings. */
export async function freeForm(pages: Pages, home: Home, paths: readonly string[]): Promise<Candidate> {
  const kept: Recognised[] = [];
  const leftOut: Unit[] = [];
  const own = new Set(paths);
  for (const path of await inReadingOrder(pages, home, paths)) {
    const unit = await pageUnit(pages, path);
    if (paths.length > 1 && (await isBeside(pages, path, home, own))) leftOut.push(unit);
    else kept.push({ unit, isRecord: path !== home.path && isRecord(path) });
  }
  const described = kept.filter(({ isRecord }) => !isRecord);
  const main = described.length === 1 ? described[0] : kept.find(({ unit }) => unit.file === home.path);
  const chapters = main ? mainChapters(await pages.read(main.unit.file), main.unit.file) : [];
  const sections = kept.flatMap((each) => {
    const { unit } = each;
    if (each === main && chapters.length > 0) return chapters.map((chapter) => ({ unit: chapter }));
    // The index of a subfolder is that folder's page, and a lone page is more than an opening.
    return { ...each, unit: { ...unit, isOpening: each !== main && leads(unit.file, home) } };
  });
  const origin = described.length === 0 && home.origin === 'name' ? 'log' : home.origin;
  return { ...home, origin, preset: GENERIC, sections, leftOut };
}

const leads = (path: string, { folder }: Home) => isIndex(path) && folderOf(path) === folder;

/** The index, then the pages in the order in which it leads to them, if it leads to most. */
async function inReadingOrder(pages: Pages, home: Home, paths: readonly string[]): Promise<Set<string>> {
  const index = paths.find((path) => path === home.path || leads(path, home));
  if (index === undefined || paths.length === 1) return new Set(paths);
  const own = new Set(paths);
  const linked = (await linkedPages(pages, index)).filter((path) => own.has(path));
  return new Set([index, ...(2 * linked.length >= paths.length ? linked : []), ...paths]);
}

async function isBeside(
  pages: Pages,
  path: string,
  { folder, path: home }: Home,
  own: ReadonlySet<string>,
): Promise<boolean> {
  const folders = relativeTo(folder, folderOf(path)).split('/');
  if (!isContent(path) || isTranslation(path, (other) => own.has(other))) return true;
  if (folders.some((name) => name !== '..' && (is('outdated', name) || is('template', name)))) return true;
  if (!isIndex(path) && path !== home) return false;
  return isRecord(path) || isSignpost(pages, path);
}

/** A page that only leads to the others. */
export async function isSignpost(pages: Pages, file: string): Promise<boolean> {
  const own = partsOf(await pages.read(file)).flatMap((part) => part.own);
  if (own.some(({ kind }) => kind === 'diagram')) return false;
  const words = sum(own, (block) =>
    block.kind === 'prose' && !isLink(block) && !(block.role === 'item' && block.links.length > 0)
      ? wordCount(block.text)
      : block.kind === 'code' || (block.kind === 'table' && block.links.length === 0)
        ? SIGNPOST_WORDS / 2
        : 0,
  );
  return words < SIGNPOST_WORDS && (words === 0 || (await linkedPages(pages, file)).length > 0);
}

/** The pages that a page links to or lists below itself. */
export async function linkedPages(pages: Pages, file: string): Promise<string[]> {
  const links = (await pages.read(file)).flatMap((piece) => ('links' in piece ? piece.links : []));
  const targets = links.flatMap((link) => resolvePath(folderOf(file), link.split('#')[0]) ?? []);
  const linked = targets.filter((path) => path !== file && shelfOf(pages).has(path));
  return [...new Set([...(await pages.childrenOf(file)), ...linked])];
}
