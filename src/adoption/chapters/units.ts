import { isHeading } from '../../markup/outline';
import { childOf, folderOf, isWithin, nameOf, relativeTo } from '../../files/paths';
import type { Place } from '../../content/coverage';
import { isIndex, isTemplate, stemOf } from '../../content/page-kinds';
import type { Pages, Piece } from '../../content/pages';
import { chapterNumber } from '../../content/title-words';

/** Something that could be a section: a page, a folder of pages, or what stands under a heading. */
export interface Unit extends Place {
  readonly title: string;
  /** Everything that it is called: its title, and its file's or folder's name. */
  readonly names: readonly string[];
  readonly number: number | undefined;
  /** Set where the unit is a whole folder. */
  readonly folder?: string;
}

export async function pageUnit(pages: Pages, file: string): Promise<Unit> {
  const document = await pages.document(file);
  const stem = isIndex(file) && folderOf(file) ? nameOf(folderOf(file)) : stemOf(file);
  const title = document?.title ?? document?.headings[0]?.text ?? stem;
  return { file, title, names: [title, stem], number: chapterNumber(stem) ?? chapterNumber(title) };
}

/** The pages in a folder, and each of its subfolders as one unit. */
export async function unitsOfFolder(pages: Pages, folder: string, paths: readonly string[]): Promise<Unit[]> {
  const children = new Map<string, string[]>();
  for (const path of paths) {
    if (!isWithin(folder, path) || isTemplate(path)) continue;
    const child = childOf(folder, relativeTo(folder, path).split('/')[0]);
    if (!children.get(child)?.push(path)) children.set(child, [path]);
  }
  const units: Unit[] = [];
  for (const [child, members] of children) {
    if (members[0] === child) {
      const unit = await pageUnit(pages, child);
      units.push(isIndex(child) ? { ...unit, names: [unit.title], number: chapterNumber(unit.title) } : unit);
    } else if (!isTemplate(child)) units.push(await folderUnit(pages, child, members));
  }
  return units;
}

async function folderUnit(pages: Pages, folder: string, members: readonly string[]): Promise<Unit> {
  const name = nameOf(folder).normalize('NFC');
  const entry = members.find((path) => folderOf(path) === folder && (isIndex(path) || stemOf(path) === name));
  const page = await pageUnit(pages, entry ?? members[0]);
  const title = entry || members.length === 1 ? page.title : name;
  return {
    file: page.file,
    folder,
    title,
    names: [title, name],
    number: chapterNumber(name) ?? chapterNumber(title),
  };
}

/** For each of the outer depths of a page, the units that its headings at that depth make. */
export function unitsByDepth(pieces: readonly Piece[], master: string): Unit[][] {
  const headings = pieces.filter(isHeading);
  const depths = [...new Set(headings.map(({ depth }) => depth))].sort((a, b) => a - b).slice(0, 3);
  const firstOfFile = new Map(headings.toReversed().map((heading) => [heading.file, heading]));
  return depths.map((depth) => {
    // A chapter whose heading slipped up a level is still a chapter. The first one up there is the page's title.
    const chapters = headings.filter(
      (heading, i) =>
        heading.depth === depth ||
        (i > 0 &&
          heading.depth < depth &&
          depth === depths[1] &&
          headings.filter((other) => other.depth < depth).length <= 3),
    );
    const perFile = new Map<string, number>();
    for (const { file } of chapters) perFile.set(file, (perFile.get(file) ?? 0) + 1);
    return chapters.map((heading) => {
      const { file, text } = heading;
      const ownsFile = file !== master && perFile.get(file) === 1 && firstOfFile.get(file) === heading;
      const names = ownsFile ? [text, stemOf(file)] : [text];
      const number = /^\d+\.\d*[1-9]/.test(text)
        ? undefined
        : names.map(chapterNumber).find((each) => each !== undefined);
      return { file, heading: ownsFile ? undefined : text, title: text, names, number };
    });
  });
}
