import { readAsciiDoc } from './asciidoc/asciidoc';
import { fromFolderOrAbove, Includer, type BrokenInclude, type Open, type PageFile } from './includer';
import { linesOf } from './lines';
import { outlineOfMarkdown } from './markdown/markdown';
import { markupOf } from './markups';
import { isHeading, type Block, type Excerpt, type PlacedBlock } from './outline';
import { outlineOfRst, withDepthsByAdornment } from './rst/rst';

/** A file as its reader sees it: with its includes in their place. */
export interface Page {
  readonly path: string;
  readonly blocks: readonly PlacedBlock[];
  readonly brokenIncludes: readonly BrokenInclude[];
}

/** The blocks of one file alone. AsciiDoc has none, as its includes decide what the rest of it means. */
export function outlineOf({ path, body }: Pick<PageFile, 'path' | 'body'>): Block[] {
  const markup = markupOf(path);
  if (markup === 'asciidoc') return [];
  return markup === 'rst'
    ? outlineOfRst(body.text, body.firstLine)
    : outlineOfMarkdown(body.text, body.firstLine, /\.mdx$/i.test(path));
}

/** False where a look at the text shows that `outlineOf` is the whole page. */
export const needsOtherFiles = ({ path, body }: PageFile): boolean =>
  markupOf(path) === 'asciidoc' ||
  /include(::|\})|\{[%<]-? *(include|readfile|embed-md)|8<-|^\{!|\.mdx?["'];?\s*$/m.test(body.text);

export async function readPage(root: PageFile, open: Open): Promise<Page> {
  const includer = new Includer(root.path, open);
  const read = markupOf(root.path) === 'asciidoc' ? readAsciiDoc : readWithIncludes;
  return { path: root.path, blocks: await read(root, includer), brokenIncludes: includer.broken };
}

async function readWithIncludes(root: PageFile, includer: Includer): Promise<PlacedBlock[]> {
  const isRst = markupOf(root.path) === 'rst';
  const blocks: PlacedBlock[] = [];
  const visit = async (file: PageFile, excerpt?: Excerpt): Promise<void> => {
    // reStructuredText includes text of any name as more of itself.
    const own =
      isRst && !markupOf(file.path) ? outlineOfRst(file.body.text, file.body.firstLine) : file.outline();
    const [first, last] = excerpt ? linesOfExcerpt(file, excerpt) : [1, Infinity];
    for (const block of own) {
      if (block.line < first || block.line > last) continue;
      if (block.kind !== 'include') {
        blocks.push({ ...block, file: file.path });
        continue;
      }
      const { line, target } = block;
      const candidates = [target, `_includes/${target}`].flatMap((path) =>
        fromFolderOrAbove(file.path, path),
      );
      await includer.include({ file: file.path, line, target, candidates }, (next) =>
        visit(next, block.excerpt),
      );
    }
  };
  await visit(root);
  return isRst && blocks.some((block) => isHeading(block) && block.file !== root.path)
    ? withDepthsByAdornment(blocks)
    : blocks;
}

function linesOfExcerpt(
  { body }: PageFile,
  { first = 1, last = Infinity, after, before }: Excerpt,
): [number, number] {
  const lines = linesOf(body.text, body.firstLine);
  const lineOf = (mark: string | undefined, from: number) =>
    mark ? lines.find(({ line, text }) => line >= from && text.includes(mark))?.line : undefined;
  const start = (lineOf(after, first) ?? first - 1) + 1;
  return [start, Math.min(last, (lineOf(before, start) ?? Infinity) - 1)];
}
