import { isHeading, type PlacedBlock } from '../markup/outline';
import { isGap } from './own/placeholders';
import { isDecisionFolder } from './page-kinds';
import type { Pages } from './pages';

/** A page is compared with so many others. */
const COMPARED = 6;
const LEAST_ALIKE = 2;
const LEAST_SHARE = 2 / 3;

/** Dates and page numbers differ from page to page. What has no words of its own matches nothing. */
function wordingOf(block: PlacedBlock | undefined): string | undefined {
  if (block?.kind === 'diagram') return block.caption;
  if (block?.kind === 'table') return block.rows.flat().join('|').replace(/\d+/g, '0');
  return block && 'text' in block && !isGap(block) ? block.text.replace(/\d+/g, '0') : undefined;
}

const shown = (blocks: readonly PlacedBlock[]) => blocks.filter(({ kind }) => kind !== 'hidden');

function commonEnd(own: readonly PlacedBlock[], other: readonly PlacedBlock[]): number {
  let length = 0;
  for (; length < own.length - 1; length++) {
    const wording = wordingOf(own.at(-1 - length));
    if (wording === undefined || wording !== wordingOf(other.at(-1 - length))) break;
  }
  return length;
}

/** The blocks at the end of a page with which most of its fellow pages end too. */
export async function footerOf(
  pages: Pages,
  file: string,
  fellows: readonly string[],
): Promise<PlacedBlock[]> {
  // Records share a form, and often their status.
  if (file.split('/').slice(0, -1).some(isDecisionFolder)) return [];
  const own = shown(await pages.read(file));
  const others: { blocks: PlacedBlock[]; shared: number }[] = [];
  for (const fellow of fellows) {
    const blocks = fellow === file ? [] : shown(await pages.read(fellow));
    if (blocks.length > 0 && others.push({ blocks, shared: commonEnd(own, blocks) }) >= COMPARED) break;
  }
  const alike = Math.max(LEAST_ALIKE, Math.ceil(LEAST_SHARE * others.length));
  const length = others.sort((a, b) => b.shared - a.shared).at(alike - 1)?.shared ?? 0;
  if (length === 0 || own.slice(-length).every(isHeading)) return [];
  // A footer stands below some text.
  const written = [
    own,
    ...others.filter(({ shared }) => shared >= length).map(({ blocks }) => blocks),
  ].filter((blocks) => !blocks.slice(0, -length).every(isHeading));
  return written.length >= LEAST_ALIKE ? own.slice(-length) : [];
}
