import type { SectionPlace } from '../../content/coverage';
import {
  isFurniture,
  isHousekeeping,
  isIndex,
  isTemplate,
  isTranslation,
  stemOf,
} from '../../content/page-kinds';
import type { Pages } from '../../content/pages';
import type { PageIndex } from '../../content/page-index';
import { chapterNumber, hasPartNumber, titleKey } from '../../content/title-words';
import { folderOf, nameOf } from '../../files/paths';
import { chapterNamed } from '../../content/chapter-parts';
import { skimOf } from './skim';

/** Something that could be a section: a page, a folder of pages, or what stands under a heading. */
export interface Unit extends SectionPlace {
  /** Everything that it is called: its title, then its file's or folder's name. */
  readonly names: readonly string[];
  readonly number?: number;
  /** Its number is one like 5.1. */
  readonly isPart?: boolean;
  /** Set where the unit is a whole folder. */
  readonly folder?: string;
  /** It stands before a document's chapters, or in front of a folder's pages. */
  readonly isOpening?: boolean;
}

/** A file's name is the likelier to carry the number. */
export function numbering(names: readonly string[]): Pick<Unit, 'names' | 'number' | 'isPart'> {
  const numbered = names.findLast((name) => chapterNumber(name) !== undefined);
  return numbered === undefined
    ? { names }
    : { names, number: chapterNumber(numbered), isPart: hasPartNumber(numbered) };
}

export async function pageUnit(pages: Pages, file: string): Promise<Unit> {
  const { title = stemOf(file) } = await skimOf(pages, file);
  const isOpening = isIndex(file);
  return { file, isOpening, ...numbering(isOpening ? [title] : [title, stemOf(file)]) };
}

/** Whether a page could be a section at all. */
export const isContent = (path: string): boolean =>
  !isTemplate(path) && !isFurniture(path) && !isHousekeeping(path);

/** The pages in a folder, and each of its subfolders as one unit. */
export async function unitsOfFolder(pages: Pages, pageIndex: PageIndex, folder: string): Promise<Unit[]> {
  const units: Unit[] = [];
  const children = new Set(pageIndex.children(folder).filter(isContent));
  for (const child of children) {
    if (isTranslation(child, (other) => children.has(other))) continue;
    const unit = await (pageIndex.has(child) ? pageUnit(pages, child) : folderUnit(pages, pageIndex, child));
    if (unit) units.push(unit);
  }
  return units;
}

async function folderUnit(pages: Pages, pageIndex: PageIndex, folder: string): Promise<Unit | undefined> {
  const name = nameOf(folder).normalize('NFC');
  const all = pageIndex.below(folder).filter(isContent);
  const members = all.filter((path) => !isTranslation(path, (other) => all.includes(other)));
  const direct = members.filter((path) => folderOf(path) === folder);
  const entry = direct.find(isIndex) ?? (await namesake(pages, name, direct));
  const file = entry ?? direct.at(0) ?? members.at(0);
  if (file === undefined) return undefined;
  const { title = name } = entry || members.length === 1 ? await skimOf(pages, file) : {};
  return { file, folder, ...numbering([title, name]) };
}

/** The page that is called what its folder is called, or has the title of the same chapter. */
async function namesake(pages: Pages, name: string, paths: readonly string[]): Promise<string | undefined> {
  const [key, chapter] = [titleKey(name), chapterNamed([name])];
  const named = paths.find((path) => titleKey(stemOf(path)) === key);
  if (named !== undefined || chapter === undefined) return named;
  for (const path of paths) if (chapterNamed((await pageUnit(pages, path)).names) === chapter) return path;
  return undefined;
}
