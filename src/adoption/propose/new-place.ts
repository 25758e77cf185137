import { groupBy } from '../../common/groups';
import { unusedName } from '../../common/names';
import { chapterNamed } from '../../content/chapter-parts';
import type { SectionPlace } from '../../content/coverage';
import { pageIndexOf } from '../../content/page-index';
import { isIndex, stemOf } from '../../content/page-kinds';
import type { Pages } from '../../content/pages';
import { chapterNumber, wordsOf } from '../../content/title-words';
import { titleOf } from '../../content/titles';
import { childOf, folderOf, nameOf, resolvePath, withoutExtension } from '../../files/paths';
import { isPage } from '../../markup/markups';
import { findHeading } from '../../markup/outline';
import { LANGUAGES } from '../../presets/languages';
import type { Chapter } from '../../presets/preset';
import type { Unit } from '../chapters/units';
import type { Candidate } from '../find/candidate';

const NUMBERED_NAME = /^(\D{0,10}?)(\d\d?)([-_. ]*)/;

/** The largest group of those that are alike. */
const mostAlike = <T>(values: readonly T[], keyOf: (value: T) => unknown): T[] =>
  [...groupBy(values, keyOf).values()].sort((a, b) => b.length - a.length).at(0) ?? [];

/** Where a chapter that is missing goes: where its siblings are, and named as they are. */
export async function newPlaceOf(
  pages: Pages,
  candidate: Candidate,
  chapter: Chapter,
): Promise<SectionPlace> {
  const path = (await unreadIncludeOf(pages, candidate, chapter))?.path;
  if (path !== undefined) return { file: path };
  const units = candidate.sections.flatMap(({ unit, chapter }) => (chapter ? unit : []));
  const inOnePage = mostAlike(units, ({ file }) => file).filter(({ heading }) => heading !== undefined);
  if (2 * inOnePage.length > units.length) {
    const [{ file }] = inOnePage;
    const heading = newHeading(inOnePage, candidate, chapter);
    // A part of another chapter may have this title.
    if (!findHeading((await pages.document(file))?.headings ?? [], heading)) return { file, heading };
  }
  return {
    file: newFile(
      pages,
      units.filter(({ heading }) => heading === undefined),
      candidate,
      chapter,
    ),
  };
}

/** The master file's include of a chapter that is not there. It has a `path` where writing that file would mend it. */
export async function unreadIncludeOf(pages: Pages, { path: master, preset }: Candidate, { id }: Chapter) {
  if (!isPage(master)) return undefined;
  const isIt = (name: string) =>
    (chapterNamed([name]) ?? preset.chapters[(chapterNumber(name) ?? 0) - 1]?.id) === id;
  const block = (await pages.read(master)).find(
    (each) =>
      each.kind === 'include' && isIt(stemOf(isIndex(each.target) ? folderOf(each.target) : each.target)),
  );
  if (block?.kind !== 'include') return undefined;
  const { file, line, target } = block;
  const isFault = (await pages.brokenIncludes(master)).some(
    (each) => each.file === file && each.line === line,
  );
  const path =
    isFault && isPage(target) && !/[{$:]/.test(target) ? resolvePath(folderOf(file), target) : undefined;
  return { file, line, path: path !== undefined && pageIndexOf(pages).has(path) ? undefined : path };
}

/** A document that has renumbered its chapters may have no number left for this one. */
function freeNumberOf({ preset, sections }: Candidate, chapter: Chapter, width: number): string | undefined {
  const number = preset.chapters.indexOf(chapter) + 1;
  return sections.some(({ unit }) => unit.number === number)
    ? undefined
    : String(number).padStart(width, '0');
}

function newHeading(siblings: readonly Unit[], candidate: Candidate, chapter: Chapter): string {
  const title = titleOf(chapter, candidate.language);
  const [, prefix, digits = '', gap] = NUMBERED_NAME.exec(siblings[0].names[0]) ?? [];
  const isNumbered =
    digits !== '' && 2 * siblings.filter(({ number }) => number !== undefined).length > siblings.length;
  const number = isNumbered ? freeNumberOf(candidate, chapter, digits.length) : undefined;
  return number ? `${prefix}${number}${gap}${title}` : title;
}

function newFile(pages: Pages, units: readonly Unit[], candidate: Candidate, chapter: Chapter): string {
  const files = units.map(({ file }) => file);
  const sideBySide = mostAlike(files, folderOf);
  const inFolders = mostAlike(files, (file) => folderOf(folderOf(file))).filter(
    (file) => files.filter((other) => folderOf(other) === folderOf(file)).length === 1,
  );
  const hasFolders = inFolders.length > sideBySide.length;
  const siblings = hasFolders ? inFolders : sideBySide;
  const model = siblings.at(0) ?? candidate.sections.at(0)?.unit.file ?? '.md';
  const extension = model === '.md' ? model : model.slice(withoutExtension(model).length);
  const name = nameLike(
    siblings.map((file) => (hasFolders ? nameOf(folderOf(file)) : stemOf(file))),
    candidate,
    chapter,
  );
  const folder = siblings.length === 0 ? candidate.folder : folderOf(hasFolders ? folderOf(model) : model);
  const index = hasFolders ? siblings.find(isIndex) : undefined;
  const path = childOf(folder, hasFolders ? `${name}/${index ? stemOf(index) : name}` : name);
  return unusedName(path, (each) => pageIndexOf(pages).has(each + extension)) + extension;
}

/** With its siblings' prefix, numbering, separators and capitals. */
function nameLike(names: readonly string[], candidate: Candidate, chapter: Chapter): string {
  const { language = LANGUAGES[0] } = candidate;
  const numbered = names.filter((name) => NUMBERED_NAME.test(name));
  const [, prefix = '', digits = '00', gap = '-'] = NUMBERED_NAME.exec(numbered[0] ?? '') ?? [];
  const number = freeNumberOf(candidate, chapter, digits.length);
  const lead = number && 2 * numbered.length >= names.length ? `${prefix}${number}${gap || '-'}` : '';
  const rests = names.map((name) => name.replace(NUMBERED_NAME, ''));
  const isTranslated =
    language !== LANGUAGES[0] && !rests.some((rest) => /introduction|context|view/i.test(rest));
  const title = wordsOf(titleOf(chapter, language).replace(/[äöü]/g, '$&e'));
  const words = (isTranslated && /^[ -~]+$/.test(title) ? title : chapter.id).split(/[- ]/);
  const hasCapitals = 2 * rests.filter((rest) => /^\p{Lu}/u.test(rest)).length > rests.length;
  const joint = /[-_ ]/.exec(rests.join(''))?.[0] ?? (hasCapitals ? '' : (/[-_]/.exec(gap)?.[0] ?? '-'));
  return lead + words.map((word) => (hasCapitals ? word[0].toUpperCase() + word.slice(1) : word)).join(joint);
}
