import { isSignpost } from '../find/sources/signposts';
import { isForeign, isIndex } from '../../content/page-kinds';
import { linksOf, pagesAt } from '../../content/page-links';
import type { Pages } from '../../content/pages';
import { matchChapter } from '../../content/titles';
import { mentions } from '../../content/vocabulary';
import { isPage } from '../../markup/markups';
import type { Recognised } from '../chapters/chapters';
import { isContent, pageUnit } from '../chapters/units';
import { filesOf, type Candidate } from '../find/candidate';

/** The chapters that a template's documents lack, and link to: pages elsewhere that have such a chapter's title. */
export async function linkedChapters(pages: Pages, candidate: Candidate): Promise<Recognised[]> {
  const { preset, sections, path, leftOut } = candidate;
  const missing = new Set(preset.isComplete && sections.length > 0 ? preset.chapters : []);
  for (const { chapter } of sections) if (chapter) missing.delete(chapter);
  if (missing.size === 0) return [];
  const own = new Set([...filesOf(candidate), path, ...leftOut.map(({ file }) => file).filter(isIndex)]);
  const linked = await linkedFrom(pages, [...own].filter(isPage));
  const indexes: string[] = [];
  for (const file of linked) if (isIndex(file) && (await isSignpost(pages, file))) indexes.push(file);

  const found: Recognised[] = [];
  for (const file of [...linked, ...(await linkedFrom(pages, indexes))]) {
    if (
      own.has(file) ||
      indexes.includes(file) ||
      !isContent(file) ||
      isForeign(file) ||
      mentions('manual', file)
    )
      continue;
    const unit = await pageUnit(pages, file);
    const match = matchChapter(preset, unit.names.slice(0, 1));
    if (match?.share === 1 && missing.delete(match.chapter))
      found.push({ unit: { file, names: unit.names }, chapter: match.chapter });
  }
  return found;
}

async function linkedFrom(pages: Pages, files: readonly string[]): Promise<Set<string>> {
  const linked = new Set<string>();
  for (const file of files)
    for (const block of await pages.read(file))
      for (const link of linksOf(block))
        for (const page of pagesAt(pages, link, block.file)) linked.add(page);
  return linked;
}
