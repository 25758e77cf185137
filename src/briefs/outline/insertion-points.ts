import type { Pages } from '../../content/pages';
import { nameOf } from '../../files/paths';
import type { Document } from '../../format/document';
import { isHeading } from '../../markup/outline';
import { lastLineOf, lineBefore, trimmedLinesOf } from './lines';
import type { SectionInPage } from './section-in-page';

/** The place after one line of a file. */
export interface InsertionPoint {
  readonly document: Document;
  readonly line: number;
}

const INCLUDE =
  /^(\.\. )?include::|^(`{3,}|:{3,})\{include\}|^\{\{?[%<]-? *(include|readfile|embed-md)|^-+8<-|^\{!|^<[A-Z]\w* ?\/>$/;
const MOST_INCLUDES_TRIED = 3;

/** The places at which a section may end, the best first: in the file of its heading, else in that of its last block. */
export async function insertionPointsOf(
  pages: Pages,
  { page, blocks, own }: SectionInPage,
): Promise<InsertionPoint[]> {
  const [first, last] = [own.at(0), own.at(-1)];
  const next = blocks.at(last ? blocks.indexOf(last) + 1 : 0);
  const names = [...new Set(own.map(({ file }) => nameOf(file)))];
  const points: InsertionPoint[] = [];
  for (const file of new Set([first && isHeading(first) ? first.file : page.path, last?.file ?? page.path])) {
    const document = file === page.path ? page : await pages.document(file);
    if (!document) continue;
    const from = own.findLast((block) => block.file === file)?.line ?? 0;
    const includes = trimmedLinesOf(document).flatMap((text, at) =>
      at >= from && INCLUDE.test(text) && !names.some((name) => text.includes(name)) ? at + 1 : [],
    );
    const starts = next?.file === file ? [next.line] : includes.slice(0, MOST_INCLUDES_TRIED);
    const lines = [...starts.map((start) => lineBefore(document, start)), lastLineOf(document)];
    points.push(...lines.map((line) => ({ document, line })));
  }
  return points;
}
