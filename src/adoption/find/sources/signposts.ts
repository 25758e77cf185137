import type { Pages } from '../../../content/pages';
import { shelfOf } from '../../../content/shelf';
import { folderOf, resolvePath } from '../../../files/paths';
import { sizeOf } from '../../estimate/size';

/** With fewer words of its own than this, a page that links to others only leads to them. */
const SIGNPOST_WORDS = 60;

export async function isSignpost(pages: Pages, file: string): Promise<boolean> {
  const pieces = await pages.read(file);
  const { substance } = sizeOf(pieces);
  if (substance >= SIGNPOST_WORDS || pieces.some(({ kind }) => kind === 'diagram')) return false;
  return substance === 0 || (await linkedPages(pages, file)).length > 0;
}

/** The pages that a page lists below itself or links to. */
export async function linkedPages(pages: Pages, file: string): Promise<string[]> {
  const links = (await pages.read(file)).flatMap((piece) => ('links' in piece ? piece.links : []));
  const targets = links.flatMap((link) => resolvePath(folderOf(file), link.split('#')[0]) ?? []);
  const linked = targets.filter((path) => path !== file && shelfOf(pages).has(path));
  return [...new Set([...(await pages.childrenOf(file)), ...linked])];
}
