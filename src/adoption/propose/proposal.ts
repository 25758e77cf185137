import { slug } from 'github-slugger';
import { caseless, unusedName } from '../../common/names';
import { findHeading, withoutNumber } from '../../markup/outline';
import { childOf, folderOf, isAsciiDoc, isWithin } from '../../files/paths';
import type { Project } from '../../project/project';
import type { Dependency } from '../../model/sad';
import type { Candidate } from '../find/candidates';
import type { Recognised } from '../chapters/chapters';
import { contentOf, type Place } from '../../content/coverage';
import { estimate, type Estimate } from '../estimate/estimate';
import { suggestDependencies, type Suggestion } from './links';
import { isIndex, stemOf } from '../../content/page-kinds';
import type { Pages, Piece } from '../../content/pages';
import { DECISION_RECORD } from '../../presets/generic';
import type { Chapter, Kind, Preset } from '../../presets/preset';
import { listedStakeholders } from './stakeholders';
import { titleOf } from '../chapters/titles';

export interface ProposedSection extends Place, Estimate {
  readonly id: string;
  readonly title: string;
  /** The title cannot be read from its page. */
  readonly needsTitle: boolean;
  readonly isMissing: boolean;
  readonly kind: Kind;
  readonly dependsOn: readonly Dependency[];
}

/** What set-up would declare. It holds only what is not declared yet. */
export interface Proposal {
  readonly root: string;
  /** The SAD that is there already, if any. */
  readonly project: Project | undefined;
  readonly candidate: Candidate;
  readonly sections: readonly ProposedSection[];
  /** The stakeholders that the document lists. */
  readonly names: readonly string[];
  readonly suggestions: readonly Suggestion[];
}

interface Draft extends Place {
  id: string;
  readonly title: string;
  readonly chapter?: Chapter;
  readonly found?: Recognised;
  content: Piece[];
  isDeclared?: boolean;
}

export const SKELETON_FOLDER = 'docs/architecture';

/** Stands for the documents of a repo that has none yet. */
export const emptyCandidate = (preset: Preset): Candidate => ({
  path: SKELETON_FOLDER,
  folder: SKELETON_FOLDER,
  preset,
  language: 'en',
  sections: [],
  leftOut: [],
  rank: 3,
});

export async function propose(
  pages: Pages,
  candidate: Candidate,
  root: string,
  project: Project | undefined,
): Promise<Proposal> {
  const drafts = draftsOf(candidate, pages);
  assignIds(drafts, project);
  const declared = project?.sad.sections ?? [];
  const entries = new Set([...drafts, ...declared].map(({ file }) => file));
  for (const draft of drafts) if (draft.found) draft.content = await contentOf(pages, draft, entries);

  const sections: ProposedSection[] = [];
  for (const draft of drafts.filter(({ isDeclared }) => !isDeclared)) {
    const { id, file, heading, title, chapter, found } = draft;
    const kind = found?.isRecord ? DECISION_RECORD : ((chapter ?? candidate.preset.other) as Kind);
    const page = await pages.document(file);
    sections.push({
      id,
      file,
      heading,
      title,
      needsTitle: heading === undefined && title !== (page?.title ?? page?.headings[0]?.text),
      isMissing: !found,
      kind,
      ...(found ? estimate(draft.content) : { level: 0, evidence: 'its file does not exist yet' }),
      dependsOn: dependenciesOf(kind, drafts),
    });
  }
  const isNew = new Set(sections.map(({ id }) => id));
  const suggestions = suggestDependencies(drafts, [...declared, ...sections]).filter(({ id }) =>
    isNew.has(id),
  );
  const names = listedStakeholders(drafts.flatMap(withOwnHeading));
  return { root, project, candidate, sections, names, suggestions };
}

const withOwnHeading = ({ title, content }: Draft) => [
  { kind: 'heading', line: 1, depth: 1, text: title, anchors: [] } as const,
  ...content,
];

/** The sections that were found, and a place for each chapter that was not. */
function draftsOf(candidate: Candidate, pages: Pages): Draft[] {
  const { preset, sections, language } = candidate;
  const found = sections.map((each): Draft => {
    const { file, heading, title } = each.unit;
    return { id: '', file, heading, title, chapter: each.chapter, found: each, content: [] };
  });
  if (!preset.chapters.some(({ prompt }) => prompt)) return found;
  const chapters = preset.chapters.flatMap((chapter, index): Draft[] => {
    const own = found.filter((draft) => draft.chapter === chapter);
    if (own.length > 0) return own;
    const file = newFileFor(candidate, chapter, index + 1, pages);
    return [{ id: '', file, title: titleOf(chapter, language), chapter, content: [] }];
  });
  return [...chapters, ...found.filter(({ chapter }) => !chapter)];
}

/** A name in the style of the chapters that exist. */
function newFileFor({ sections, folder }: Candidate, { id }: Chapter, number: number, pages: Pages): string {
  const model = sections.find(({ unit }) => unit.heading === undefined && !unit.folder)?.unit.file;
  const [, prefix = '', separator = '-'] =
    /^([a-z-]{0,10})\d\d?(?:([-_])|$)/i.exec(stemOf(model ?? '')) ?? [];
  const extension = isAsciiDoc(model ?? sections[0]?.unit.file ?? '') ? '.adoc' : '.md';
  const stem = `${prefix}${String(number).padStart(2, '0')}${separator}${id.replaceAll('-', separator)}`;
  const path = childOf(model === undefined ? folder : folderOf(model), stem);
  return unusedName(path, (name) => pages.paths.includes(name + extension)) + extension;
}

/** A section that is declared already keeps the id that people gave it. */
function assignIds(drafts: readonly Draft[], project: Project | undefined): void {
  const used = new Set(project?.sources.keys());
  for (const draft of drafts) {
    const isOnlyOne =
      draft.chapter?.prompt && drafts.filter(({ chapter }) => chapter === draft.chapter).length === 1;
    const usual = isOnlyOne ? draft.chapter?.id : ownId(draft);
    const declaredAs =
      project && (idAt(project, draft) ?? (isOnlyOne && project.sources.has(usual) ? usual : undefined));
    draft.isDeclared = declaredAs !== undefined;
    draft.id = declaredAs ?? unusedName(usual, (id) => used.has(id));
    used.add(draft.id);
  }
}

function idAt({ sources }: Project, { file, heading, title, found }: Draft): string | undefined {
  for (const [id, { declaration, page }] of sources) {
    const folder = found?.unit.folder;
    if (declaration.file !== file && !(folder && isWithin(folder, declaration.file))) {
      if (!found && declaration.title && caseless(declaration.title) === caseless(title)) return id;
    } else if (heading === undefined || declaration.heading === undefined) return id;
    else if (findHeading(page?.headings ?? [], declaration.heading)?.text === heading) return id;
  }
  return undefined;
}

function ownId({ file, heading, title }: Draft): string {
  const name = heading !== undefined || isIndex(file) ? withoutNumber(title) : stemOf(file);
  return (
    slug(name.replace(/[\s/]+/g, '-'))
      .replace(/-+/g, '-')
      .replace(/^-|-$/g, '') || 'section'
  );
}

function dependenciesOf(
  { follows = [], needsOverviewOf = [] }: Kind,
  drafts: readonly Draft[],
): Dependency[] {
  const on = (level?: number) => (wanted: string) => {
    const draft = drafts.find(({ chapter }) => chapter?.id === wanted);
    return draft ? { id: draft.id, level } : [];
  };
  return [...follows.flatMap(on()), ...needsOverviewOf.flatMap(on(1))];
}
