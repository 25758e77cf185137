import { ARC42 } from '../presets/arc42';
import { isDecisionFolder } from './page-kinds';
import { chapterNumber, hasPartNumber } from './title-words';
import { matchChapter } from './titles';
import { namesPartOf } from './vocabulary';

/** The id of the arc42 chapter that has one of these names as its whole title. */
export function chapterNamed(names: readonly string[]): string | undefined {
  const match = matchChapter(ARC42, names);
  return match?.share === 1 ? match.chapter.id : undefined;
}

/** Whether a heading carries on the chapter before it, although it is no deeper. */
export function continues(chapterTitle: string, title: string): boolean {
  if (hasPartNumber(title))
    return !hasPartNumber(chapterTitle) && chapterNumber(title) === chapterNumber(chapterTitle);
  const chapter = chapterNamed([chapterTitle]);
  return chapter !== undefined && namesPartOf(chapter, title);
}

/** A chapter's entry page, by what it is called. */
export interface Entry {
  readonly stem: string;
  readonly number: number | undefined;
  readonly chapter: string | undefined;
}

export const entryOf = (stem: string, title = stem): Entry => ({
  stem,
  number: chapterNumber(stem),
  chapter: chapterNamed([title, stem]),
});

/** Whether a page or a folder beside an entry page is a part of its chapter. */
export function isPartOf({ stem, number, chapter }: Entry, name: string, isFolder: boolean): boolean {
  if (number !== undefined && chapterNumber(name) === number) return true;
  if (isFolder && name === stem) return true;
  if (chapter === undefined) return false;
  if (isFolder && (isDecisionFolder(name) ? 'decisions' : chapterNamed([name])) === chapter) return true;
  return namesPartOf(chapter, name) || (chapter === 'decisions' && /^m?adr[-_ ]?\d/i.test(name));
}
