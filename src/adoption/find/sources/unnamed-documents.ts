import { topicOf } from '../../../content/chapter-of';
import { isIndex, stemOf } from '../../../content/page-kinds';
import type { Pages } from '../../../content/pages';
import { beginsWith, is, mentions } from '../../../content/vocabulary';
import { folderOf } from '../../../files/paths';
import { isContent, pageUnit } from '../../chapters/units';
import type { Candidate, Search } from '../candidate';
import { NAMING } from '../naming';
import { freeForm } from './free-form';

/** More unnamed pages than this are a manual or a site, whatever they are about. */
const MOST_PAGES = 15;
const DESIGN_TOPICS = new Set([
  'structure',
  'code-map',
  'runtime',
  'data-view',
  'context',
  'decisions',
  'principles',
]);

/** Whatever lies at the path that the user gave, unless something in it stands out. */
export async function askedForDocuments(
  { pages, pageIndex, docs }: Search,
  found: readonly Candidate[],
): Promise<Candidate[]> {
  if (docs === undefined) return [];
  const direct = pageIndex.paths.filter(
    (path) => folderOf(path) === docs && isContent(path) && !isIndex(path),
  );
  const isOneOfThem = ({ path, origin }: Candidate) => origin === 'name' && direct.includes(path);
  if (found.length > 0 && !pageIndex.has(docs) && !(direct.length >= 3 && found.every(isOneOfThem)))
    return [];
  const folder = pageIndex.has(docs) ? folderOf(docs) : docs;
  return [
    await freeForm(pages, { path: docs, folder, origin: 'request', naming: NAMING.none }, pageIndex.paths),
  ];
}

/** A few pages at the top or in `docs` that describe the system, and are not a manual. */
export async function unnamedDocuments({ pages, pageIndex }: Search): Promise<Candidate[]> {
  const top = pageIndex.children('');
  const homes = [
    ...top.filter((path) => is('docs', path)).map((folder) => ({ folder, paths: pageIndex.below(folder) })),
    // Names in capitals are those of a repository's own files.
    { folder: '', paths: top.filter((path) => pageIndex.has(path) && !/^[A-Z_-]+$/.test(stemOf(path))) },
  ];
  for (const { folder, paths } of homes.filter(({ paths }) => paths.length <= MOST_PAGES)) {
    const all = paths.filter((path) => isContent(path) && !isIndex(path));
    const described: string[] = [];
    let topics = 0;
    for (const path of all) {
      if (await isForUsers(pages, path)) continue;
      described.push(path);
      if (DESIGN_TOPICS.has(topicOf((await pageUnit(pages, path)).names)?.id ?? '')) topics++;
    }
    if (described.length >= 2 && 3 * described.length >= 2 * all.length && 3 * topics >= described.length)
      return [
        await freeForm(pages, { path: folder, folder, origin: 'topics', naming: NAMING.none }, described),
      ];
  }
  return [];
}

/** A manual is named as one, or tells its reader what to do. */
export async function isForUsers(pages: Pages, path: string): Promise<boolean> {
  if (mentions('manual', path)) return true;
  const sentences = (await pages.read(path)).flatMap((block) =>
    block.kind === 'prose' ? block.text.split(/[.!?。] ?/).filter(Boolean) : [],
  );
  return 5 * sentences.filter((sentence) => beginsWith('instructions', sentence)).length > sentences.length;
}
