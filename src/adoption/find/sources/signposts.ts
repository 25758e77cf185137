import type { Pages } from '../../../content/pages';
import { pageIndexOf } from '../../../content/page-index';
import { partsOfLink } from '../../../content/page-links';
import { folderOf, resolvePath } from '../../../files/paths';
import { sizeOf } from '../../../completeness/size';

/** With fewer words of its own than this, a page that links to others only leads to them. */
const SIGNPOST_WORDS = 60;

export async function isSignpost(pages: Pages, file: string): Promise<boolean> {
  const blocks = await pages.read(file);
  const { substance } = sizeOf(blocks);
  if (substance >= SIGNPOST_WORDS || blocks.some(({ kind }) => kind === 'diagram')) return false;
  return substance === 0 || (await linkedPages(pages, file)).length > 0;
}

/** The pages that a page lists below itself or links to. */
export async function linkedPages(pages: Pages, file: string): Promise<string[]> {
  const links = (await pages.read(file)).flatMap((block) => ('links' in block ? block.links : []));
  const targets = links.flatMap((link) => resolvePath(folderOf(file), partsOfLink(link)[0]) ?? []);
  const linked = targets.filter((path) => path !== file && pageIndexOf(pages).has(path));
  return [...new Set([...(await pages.childrenOf(file)), ...linked])];
}
