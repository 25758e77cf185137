import { childOf, folderOf, resolvePath, withoutExtension } from '../files/paths';
import type { Block } from '../markup/outline';
import { pageIndexOf } from './page-index';
import { isIndex } from './page-kinds';
import type { Pages } from './pages';

const EXTENSIONS = ['.md', '.mdx', '.adoc', '.rst'];

export const isWebLink = (link: string): boolean => /^([a-z][\w+.-]*:|\/\/)/i.test(link);

export const linksOf = (block: Block): readonly string[] =>
  'links' in block
    ? block.links
    : (block.spans ?? []).flatMap(({ kind, text }) => (kind === 'link' ? text : []));

/** A link's path and its anchor, as a file system spells them. */
export function partsOfLink(link: string): [path: string, anchor: string] {
  let decoded = link;
  try {
    decoded = decodeURIComponent(link);
  } catch {
    // A lone percent sign is part of the name.
  }
  const [path, anchor = ''] = decoded.split('#');
  return [path, anchor];
}

/** The page that a link leads to. For a folder: its index, or else the pages in it. */
export function pagesAt(pages: Pages, link: string, from: string): string[] {
  const [typed] = partsOfLink(link);
  if (typed === '' || isWebLink(link)) return [];
  const pageIndex = pageIndexOf(pages);
  // Site generators turn a page into a folder, so a link may start from either.
  for (const start of typed.startsWith('/') ? [''] : [folderOf(from), withoutExtension(from)]) {
    const path = resolvePath('', childOf(start, typed.replace(/^\//, '')));
    if (path === undefined || path === folderOf(from)) continue;
    const stem = path.replace(/\.html$/, '');
    const page = [path, ...EXTENSIONS.map((extension) => stem + extension)].find((each) =>
      pageIndex.has(each),
    );
    if (page !== undefined) return [page];
    const inside = pageIndex.below(path).filter((each) => folderOf(each) === path);
    if (inside.length > 0) return inside.some(isIndex) ? inside.filter(isIndex).slice(0, 1) : inside;
  }
  return [];
}
