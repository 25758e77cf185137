import { slug } from 'github-slugger';
import { groupBy } from '../../common/groups';
import { caseless, unusedName } from '../../common/names';
import type { SectionPlace } from '../../content/coverage';
import { isIndex, stemOf } from '../../content/page-kinds';
import type { Pages } from '../../content/pages';
import { titleOf } from '../../content/titles';
import { folderOf, isWithin, nameOf } from '../../files/paths';
import { findHeading, withoutNumber, type Heading } from '../../markup/outline';
import type { Chapter } from '../../presets/preset';
import type { Project } from '../../project/project';
import type { Recognised } from '../chapters/chapters';
import type { Candidate } from '../find/candidate';
import { newPlaceOf } from './new-place';

/** A section that was found, or a chapter that is missing. */
export interface Draft extends SectionPlace {
  readonly title: string;
  /** The title cannot be read from its page. */
  readonly needsTitle: boolean;
  /** Its title is in code marks: it names something in the code, and no subject. */
  readonly isName?: boolean;
  readonly chapter?: Chapter;
  readonly found?: Recognised;
}

const LONGEST_ID = 40;
/** What a heading adds in brackets or after a dash is a path or a gloss. */
const GLOSS = / ?[(（]| [-–—] /;

/** The sections that were found, and a place for each chapter that was not. */
export async function draftsOf(
  pages: Pages,
  candidate: Candidate,
  found: readonly Recognised[],
): Promise<Draft[]> {
  const { preset, language, origin } = candidate;
  const drafts: Draft[] = [];
  for (const each of found) drafts.push(await draftOf(pages, each, candidate));
  if (!preset.isComplete && origin !== 'skeleton') return withOwnTitles(drafts);
  const chapters: Draft[] = [];
  for (const chapter of preset.chapters) {
    chapters.push(...drafts.filter((draft) => draft.chapter === chapter));
    if (chapters.at(-1)?.chapter === chapter) continue;
    const place = await newPlaceOf(pages, candidate, chapter);
    const title = place.heading ?? titleOf(chapter, language);
    chapters.push({ ...place, title, needsTitle: place.heading === undefined, chapter });
  }
  return withOwnTitles([...chapters, ...drafts.filter(({ chapter }) => !chapter)]);
}

async function draftOf(pages: Pages, found: Recognised, { language, sections }: Candidate): Promise<Draft> {
  const { unit, chapter } = found;
  const { file, heading, folder, names, isOpening } = unit;
  const page = await pages.document(file);
  const isName = namesCode(
    heading === undefined ? page?.headings[0] : findHeading(page?.headings ?? [], heading),
  );
  if (heading !== undefined)
    return { file, heading, title: names[0], needsTitle: false, isName, chapter, found };
  const own = page?.title ?? page?.headings[0]?.text;
  // The first heading below a page's opening words is that of the next section.
  if (
    isOpening &&
    own === page?.headings[0]?.text &&
    sections.some((each) => each.unit.file === file && each !== found)
  )
    return { file, title: 'Opening', needsTitle: true, chapter, found };
  // The first of a folder's pages is only a way in, and its title is not the chapter's.
  const isWayIn = folder !== undefined && (names.length === 0 || names[0] === names[1]) && !isIndex(file);
  const title = (isWayIn ? undefined : own) ?? (chapter ? titleOf(chapter, language) : (names.at(-1) ?? ''));
  return { file, title, needsTitle: title !== own, isName, chapter, found };
}

/** Code in brackets or after a dash is a gloss on the title. */
const namesCode = (heading: Heading | undefined) =>
  !!heading?.spans?.some(({ kind, text }) => kind === 'code' && heading.text.split(GLOSS)[0].includes(text));

/** Sections that share a title are told apart by their folders, their pages or their order. */
function withOwnTitles(drafts: readonly Draft[]): Draft[] {
  const namesakes = groupBy(drafts, ({ title }) => caseless(title));
  const marks = [
    ({ file }: Draft) => nameOf(folderOf(file)),
    ({ file }: Draft) => stemOf(file),
    ({ file }: Draft) => file,
  ];
  return drafts.map((draft) => {
    const group = namesakes.get(caseless(draft.title)) ?? [];
    const keeper = group.find(({ chapter }) => chapter) ?? group.find(({ found }) => !found?.unit.isOpening);
    if (group.length === 1 || draft === keeper) return draft;
    const mark = marks.find((each) => new Set(group.map(each)).size === group.length)?.(draft);
    const gloss = draft.found?.unit.isOpening ? 'opening' : mark || group.indexOf(draft) + 1;
    return { ...draft, title: `${draft.title} (${gloss})`, needsTitle: true };
  });
}

export interface Identity {
  readonly id: string;
  readonly isDeclared: boolean;
}

/** A section that is declared already keeps the id that people gave it. */
export function identify(drafts: readonly Draft[], project: Project | undefined): (Draft & Identity)[] {
  const used = new Set(project?.sources.keys());
  const perChapter = new Map<Chapter | undefined, number>();
  for (const { chapter } of drafts) perChapter.set(chapter, (perChapter.get(chapter) ?? 0) + 1);
  return drafts.map((draft) => {
    const chapterId = perChapter.get(draft.chapter) === 1 ? draft.chapter?.id : undefined;
    const declaredAs =
      project && (idAt(project, draft) ?? (project.sources.has(chapterId ?? '') ? chapterId : undefined));
    const id = declaredAs ?? unusedName(chapterId ?? ownId(draft), (name) => used.has(name));
    used.add(id);
    return { ...draft, id, isDeclared: declaredAs !== undefined };
  });
}

const bare = (title: string) => caseless(withoutNumber(title));

function idAt({ sources }: Project, { file, heading, title, found }: Draft): string | undefined {
  const folder = found?.unit.folder;
  let wholeFile: string | undefined;
  for (const [id, { declaration, page }] of sources) {
    const [headings, theirs] = [page?.headings ?? [], declaration.heading];
    const isElsewhere = declaration.file !== file && !(folder && isWithin(folder, declaration.file));
    if (isElsewhere || (!found && heading !== undefined)) {
      if (!found && bare(declaration.title ?? theirs ?? '') === bare(title)) return id;
    } else if (heading === undefined) return id;
    else if (theirs === undefined) wholeFile = id;
    else if (findHeading(headings, theirs) === findHeading(headings, heading)) return id;
  }
  return wholeFile;
}

function ownId({ file, heading, title, found }: Draft): string {
  if (found?.unit.isOpening) return 'opening';
  if (heading === undefined) return slugOf(isIndex(file) ? nameOf(folderOf(file)) || title : stemOf(file));
  const [subject] = withoutNumber((found?.unit.names[0] ?? title).replace(/^[^\p{L}\p{N}]+/u, '')).split(
    GLOSS,
  );
  const id = slugOf(subject);
  return id.length > LONGEST_ID ? id.slice(0, LONGEST_ID + 1).replace(/-[^-]*$/, '') : id;
}

const slugOf = (name: string) =>
  slug(name.replace(/[\s/.]+/g, '-'))
    .replace(/\uFE0F/g, '')
    .replace(/-+/g, '-')
    .replace(/^-|-$/g, '') || 'section';
