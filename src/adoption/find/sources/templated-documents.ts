import { letOthersRun } from '../../../common/pacing';
import { entryOf, isPartOf } from '../../../content/chapter-parts';
import { isDecisionFolder, stemOf } from '../../../content/page-kinds';
import { pageIndexOf, type PageIndex } from '../../../content/page-index';
import { chapterNumber, titleKey } from '../../../content/title-words';
import { chapterTitled, matchChapter } from '../../../content/titles';
import { ancestorsOf, folderOf, isWithin, nameOf } from '../../../files/paths';
import { CHAPTERS, PRESETS } from '../../../presets';
import { ARC42 } from '../../../presets/arc42';
import { bestReading, readAs, type PresetFit, type Recognised } from '../../chapters/chapters';
import { skimOf } from '../../chapters/skim';
import { layoutsByDepth, mainChapters } from '../../chapters/split';
import { unitsOfFolder, type Unit } from '../../chapters/units';
import { filesOf, type Candidate, type Search } from '../candidate';
import { NAMING, namingOf, strongest } from '../naming';
import { isChapterOfBook } from './books';

const TEMPLATES = Object.values(PRESETS).filter(({ name }) => name !== 'generic');

const FEW_CHAPTERS = 3;

const presetsOf = ({ preset }: Search) => (preset ? [preset] : TEMPLATES);

/** Folders of chapters, and pages that hold or include all chapters. */
export async function templatedDocuments(search: Search): Promise<Candidate[]> {
  const { pages, pageIndex, docs, signal } = search;
  const folders: Candidate[] = [];
  // A master file that was asked for may have lost a chapter to a rename.
  const around = docs !== undefined && pageIndex.has(docs) ? [folderOf(docs)] : undefined;
  for (const folder of around ?? pageIndex.folders.filter((each) => isWithin(docs ?? '', each))) {
    signal?.throwIfAborted();
    await letOthersRun();
    folders.push(...(await inFolder(around ? { ...search, pageIndex: pageIndexOf(pages) } : search, folder)));
  }
  const above = new Set(folders.flatMap(({ folder }) => ancestorsOf(folder).slice(0, 3)));
  const masters: Candidate[] = [];
  for (const path of pageIndex.paths) {
    signal?.throwIfAborted();
    await letOthersRun();
    const { headings, hasIncludes } = await skimOf(pages, path);
    const mayInclude = hasIncludes && (above.has(folderOf(path)) || namingOf(path) > NAMING.none);
    const mayBeMaster =
      mayInclude || (mayFollowTemplate(search, path, headings) && !(await isChapterOfBook(search, path)));
    if (path === docs || mayBeMaster) masters.push(...(await inPage(search, path)));
  }
  const all = [...masters.map((master) => completed(master, folders)), ...(around ? [] : folders)];
  return withoutOverlaps(all, docs);
}

/** A quick look, which spares nearly all pages and folders the full reading. */
function mayFollowTemplate({ preset, rootName }: Search, path: string, names: readonly string[]): boolean {
  if (names.length < 2) return false;
  if (preset || /arc42|guidebook|4\+1/i.test(`${rootName}/${path} ${names[0]}`)) return true;
  const keys = names.map(titleKey).filter((key) => chapterTitled(CHAPTERS, key));
  if (keys.length === 0) return false;
  const titles = keys.flatMap((key) => chapterTitled(CHAPTERS, key) ?? []);
  const inArc42 = new Set(keys.flatMap((key) => chapterTitled(ARC42.chapters, key)?.chapter ?? [])).size;
  const isNumbered = () => names.filter((name) => chapterNumber(name) !== undefined).length >= 3;
  return titles.some(({ isTelling }) => isTelling) || inArc42 >= 8 || (inArc42 >= 4 && isNumbered());
}

async function inPage(search: Search, path: string): Promise<Candidate[]> {
  const blocks = await search.pages.read(path);
  const { title = '' } = await skimOf(search.pages, path);
  const readings = presetsOf(search).flatMap((preset) => {
    const isChapter = (text: string) => matchChapter(preset, [text])?.share === 1;
    const byDepth = layoutsByDepth(blocks, path, isChapter).map((units) =>
      readAs(preset, units, `${path} ${title}`),
    );
    // Going deeper always finds a few more titles, among the chapters' own parts.
    const most = Math.max(...byDepth.map(({ chapterCount }) => chapterCount));
    return byDepth.find(({ chapterCount }) => chapterCount >= 0.7 * most) ?? [];
  });
  const reading = bestReading(readings, !!search.preset);
  if (!reading) return [];
  // A template that leaves the outline to its authors may have its views below their own main chapters.
  const main = reading.preset.isComplete ? [] : mainChapters(blocks, path);
  const { units } = main.length > FEW_CHAPTERS ? readAs(reading.preset, main, path) : reading;
  return [candidateOf(reading, path, folderOf(path), units, [])];
}

async function inFolder(search: Search, folder: string): Promise<Candidate[]> {
  const { pages, pageIndex, rootName } = search;
  const children = pageIndex.children(folder);
  const entries = children.map((path) => (pageIndex.has(path) ? path : pageIndex.below(path)[0]));
  const titles = await Promise.all(entries.map(async (path) => (await skimOf(pages, path)).title ?? []));
  if (!mayFollowTemplate(search, folder, [...children.map(stemOf), ...titles.flat()])) return [];
  const units = await withStrays(search, await unitsOfFolder(pages, pageIndex, folder), pageIndex);
  const name = `${rootName}/${folder}`;
  const reading = bestReading(
    presetsOf(search).map((preset) => readAs(preset, units, name)),
    !!search.preset,
  );
  if (!reading) return [];
  const isSection = sectionTest(reading, namingOf(nameOf(folder) || rootName) >= NAMING.likely);
  const leftOut = reading.units.filter((each) => !isSection(each)).map(({ unit }) => unit);
  return [candidateOf(reading, folder, folder, reading.units.filter(isSection), leftOut)];
}

/** Chapters that were moved into a subfolder, such as `in-review`, carry on the numbers of those outside it. */
async function withStrays({ pages }: Search, units: readonly Unit[], pageIndex: PageIndex): Promise<Unit[]> {
  const numbers = new Set(units.flatMap(({ number }) => number ?? []));
  const all: Unit[] = [];
  for (const unit of units) {
    const mayGroup =
      numbers.size > 0 && unit.number === undefined && matchChapter(ARC42, unit.names.slice(1))?.share !== 1;
    const inner =
      unit.folder !== undefined && mayGroup ? await unitsOfFolder(pages, pageIndex, unit.folder) : [];
    const strays = inner.filter(({ number }) => number !== undefined && !numbers.has(number));
    const carriesOn =
      strays.length > 0 &&
      strays.length >= inner.length - 1 &&
      strays.some(({ names }) => matchChapter(ARC42, names)?.share === 1);
    all.push(...(carriesOn ? strays : [unit]));
  }
  return all;
}

/** A page that is no chapter is a section if it is filed like them, and is no part of one. */
function sectionTest({ units }: PresetFit, isOwnFolder: boolean): (each: Recognised) => boolean {
  const chapters = units.filter(({ chapter }) => chapter).map(({ unit }) => unit);
  const entries = chapters.map(({ file, names }) => entryOf(stemOf(file), names[0]));
  const isNumbered = 2 * chapters.filter(({ number }) => number !== undefined).length > chapters.length;
  return ({ unit: { number, names, folder, isOpening }, chapter }) => {
    if (chapter) return true;
    const name = names[names.length - 1];
    if (isOpening || isDecisionFolder(name) || entries.some((entry) => isPartOf(entry, name, !!folder)))
      return false;
    return isNumbered ? number !== undefined && number > 0 : isOwnFolder && !folder;
  };
}

function candidateOf(
  { preset, language }: PresetFit,
  path: string,
  folder: string,
  sections: readonly Recognised[],
  leftOut: readonly Unit[],
): Candidate {
  const naming = strongest(...path.split('/').map((name) => namingOf(stemOf(name))));
  return { path, folder, origin: 'template', naming, preset, language, sections, leftOut };
}

/** A master file, with the chapters that lie among its own but that it does not include. */
function completed(master: Candidate, folders: readonly Candidate[]): Candidate {
  const files = filesOf(master);
  const taken = new Set(master.sections.map(({ chapter }) => chapter));
  const twin = folders.find(
    ({ preset, sections }) =>
      preset === master.preset && sections.filter(({ unit }) => files.has(unit.file)).length >= 2,
  );
  const rest = twin?.sections.filter(({ unit }) => !files.has(unit.file)) ?? [];
  const isMissed = ({ chapter }: Recognised) => chapter !== undefined && !taken.has(chapter);
  const unincluded = [
    ...rest.filter((each) => !isMissed(each)).map(({ unit }) => unit),
    ...(twin?.leftOut ?? []),
  ];
  return {
    ...master,
    sections: [...master.sections, ...rest.filter(isMissed)],
    leftOut: unincluded.filter(({ file }) => file !== master.path && !files.has(file)),
  };
}

/** Of several readings of the same pages, the one with the most chapters stays. */
function withoutOverlaps(candidates: readonly Candidate[], docs: string | undefined): Candidate[] {
  const sizeOf = ({ path, sections }: Candidate) =>
    path === docs ? Number.MAX_VALUE : new Set(sections.flatMap(({ chapter }) => chapter ?? [])).size;
  const claimed = new Set<string>();
  return candidates
    .toSorted((a, b) => sizeOf(b) - sizeOf(a))
    .filter((candidate) => {
      const files = [...filesOf(candidate)];
      if (files.some((file) => claimed.has(file))) return false;
      for (const file of files) claimed.add(file);
      return true;
    });
}
