import { ancestorsOf, folderOf, relativeTo, withoutExtension } from '../files/paths';
import { findHeading, type Heading } from '../markup/outline';
import { LINE_BREAK } from '../common/text';
import type { Project } from '../project/project';
import { pageIndexOf } from './page-index';
import type { Pages } from './pages';

// Where a section that is declared, and not written yet, goes among those that are.

/** Where the heading of a section goes in a page that lacks it. */
export interface NewHeading {
  readonly depth: number;
  /** It goes just above this heading; without one, at the end of the page. */
  readonly before: Heading | undefined;
  readonly after: Heading | undefined;
}

/** Between the headings of the sections that are declared before and after it. Nothing where its page has the heading. */
export function newHeadingOf({ sources }: Pick<Project, 'sources'>, id: string): NewHeading | undefined {
  const { declaration, page } = sources.get(id) ?? {};
  if (!page || declaration?.heading === undefined || findHeading(page.headings, declaration.heading))
    return undefined;
  const headings = [...sources.values()].map(({ declaration: { file, heading } }) =>
    file === declaration.file && heading !== undefined ? findHeading(page.headings, heading) : undefined,
  );
  const at = [...sources.keys()].indexOf(id);
  const after = headings.slice(0, at).findLast(Boolean);
  const sibling = after ?? headings.slice(at).find(Boolean);
  if (!sibling) return undefined;
  const later = headings.filter((each) => each && each.line > (after?.line ?? 0));
  const before = after
    ? (page.headings.find((each) => later.includes(each)) ??
      page.headings.find(({ line, depth }) => line > after.line && depth < after.depth))
    : sibling;
  return { depth: sibling.depth, before, after };
}

/** What else it takes for readers to find a section that is not written yet: a sentence, or nothing. */
export async function placingNote(
  pages: Pages,
  project: Pick<Project, 'sources'>,
  id: string,
): Promise<string | undefined> {
  const source = project.sources.get(id);
  if (!source) return undefined;
  const { file, heading } = source.declaration;
  const place = newHeadingOf(project, id);
  if (place) {
    const where = place.before ? `above "${place.before.text}", at line ${place.before.line}` : 'at its end';
    return `Add the heading "${heading}" to ${file}, ${where}.`;
  }
  if (source.page) return undefined;
  const sources = [...project.sources.values()];
  const earlier = sources.slice(0, sources.indexOf(source)).findLast(({ page }) => page);
  const sibling = earlier ?? sources.find(({ page }) => page);
  const entry = sibling && (await entryFor(pages, sibling.declaration.file, file));
  if (!entry) return undefined;
  const where = `${entry.master}, ${earlier ? 'after' : 'before'} line ${entry.line}`;
  return entry.text ? `Add ${entry.text} to ${where}.` : `List the new page in ${where}.`;
}

const INCLUDE = /^\s*(include::|\.\. include::|\{\{#include |--8<--)/;
const ENTRY = /^\s*([-*+|]|\d+\.)|^\s+[\w./-]+$/;

/** The line of a master file or a table of contents that brings in `sibling`, unless one brings in `file` already. */
async function entryFor(pages: Pages, sibling: string, file: string) {
  const pageIndex = pageIndexOf(pages);
  const near = ancestorsOf(folderOf(sibling))
    .slice(0, 3)
    .flatMap((folder) =>
      pageIndex.children(folder).filter((path) => pageIndex.has(path) && path !== sibling),
    );
  const entries = [];
  for (const master of near) {
    const [theirs, ours] = [sibling, file].map((path) =>
      withoutExtension(relativeTo(folderOf(master), path)),
    );
    const lines = (await pages.text(master))?.split(LINE_BREAK) ?? [];
    const brings = (path: string) => (line: string) =>
      (INCLUDE.test(line) || ENTRY.test(line)) && (line.includes(`${path}.`) || line.trim() === path);
    const at = lines.findIndex(brings(theirs));
    // A chapter that links to one other is no table of contents.
    const isContents = /^(summary|index|readme|nav|_sidebar)\./i.test(relativeTo(folderOf(master), master));
    if (at < 0 || !(INCLUDE.test(lines[at]) || isContents)) continue;
    if (lines.some(brings(ours))) return undefined;
    const text = INCLUDE.test(lines[at]) ? lines[at].trim().replace(theirs, () => ours) : undefined;
    entries.push({ master, line: at + 1, text });
  }
  return entries.find(({ text }) => text) ?? entries.at(0);
}
