import { sum } from '../../../common/numbers';
import type { Pages } from '../../../content/pages';
import { ancestorsOf, childOf, folderOf } from '../../../files/paths';
import { skimOf } from '../../chapters/skim';
import type { Search } from '../candidate';
import { NAMING, namingOf } from '../naming';

// A book is an index that is titled for the architecture, with the pages of its `toctree`.

export async function chaptersOfBook(pages: Pages, index: string): Promise<string[]> {
  const { title = '' } = await skimOf(pages, index);
  return namingOf(title) > NAMING.none ? pages.childrenOf(index) : [];
}

/** A page that is the lesser part of a book is no SAD of its own, even if it holds a template's views. */
export async function isChapterOfBook({ pages, pageIndex }: Search, path: string): Promise<boolean> {
  for (const folder of ancestorsOf(folderOf(path))) {
    const index = childOf(folder, 'index.rst');
    const chapters = pageIndex.has(index) ? await chaptersOfBook(pages, index) : [];
    if (!chapters.includes(path)) continue;
    const skims = await Promise.all(chapters.map((each) => skimOf(pages, each)));
    return 2 * (await skimOf(pages, path)).length < sum(skims, ({ length }) => length);
  }
  return false;
}
