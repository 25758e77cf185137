import { letOthersRun } from '../../common/pacing';
import { estimate, type Estimate } from '../../completeness/estimate';
import { SectionTexts } from '../../completeness/text/section-text';
import { chapterOf } from '../../content/chapter-of';
import type { SectionPlace } from '../../content/coverage';
import type { Pages } from '../../content/pages';
import { is } from '../../content/vocabulary';
import type { BrokenInclude } from '../../markup/includer';
import { isPage } from '../../markup/markups';
import type { PlacedBlock } from '../../markup/outline';
import type { Dependency } from '../../model/sad';
import type { Defaults } from '../../presets/preset';
import type { Project } from '../../project/project';
import type { CodeBase } from '../../repository/code-base';
import type { Recognised } from '../chapters/chapters';
import type { Candidate } from '../find/candidate';
import { proposeCode, type CodeKey } from './code-key';
import { draftsOf, identify, type Draft } from './drafts';
import { suggestDependencies, type Suggestion } from './links';
import { listedStakeholders } from './stakeholders';
import { defaultsOf, subjectOf } from './wishes';

export interface ProposedSection extends SectionPlace, Estimate, Pick<Draft, 'title' | 'needsTitle'> {
  readonly id: string;
  readonly isMissing: boolean;
  /** Set only where its id and title would not give it. */
  readonly kind: string | undefined;
  readonly defaults: Defaults;
  readonly dependsOn: readonly Dependency[];
}

/** Where a SAD is to be declared, and among what. */
export interface ProposalContext {
  readonly pages: Pages;
  readonly codeBase: CodeBase;
  readonly root: string;
  /** The SAD that is there already, if any. */
  readonly project: Project | undefined;
  readonly signal?: AbortSignal;
}

/** What set-up would declare. It holds only what is not declared yet. */
export interface Proposal extends Pick<ProposalContext, 'root' | 'project'> {
  readonly candidate: Candidate;
  readonly sections: readonly ProposedSection[];
  /** The pages and headings among the documents that count towards no section. */
  readonly leftOut: readonly string[];
  /** The pages that count towards a section. */
  readonly covered: ReadonlySet<string>;
  readonly brokenIncludes: readonly BrokenInclude[];
  /** The stakeholders that the document lists. */
  readonly names: readonly string[];
  readonly suggestions: readonly Suggestion[];
  readonly code: CodeKey | undefined;
}

/** Contents and licences are no section, and nor is a front page before a complete template's chapters. */
function isPassedOver({ preset, sections }: Candidate, found: Recognised): boolean {
  const { unit, chapter } = found;
  if (chapter) return false;
  if (unit.names.some((name) => is('housekeeping', name))) return true;
  if (!preset.isComplete) return false;
  const first = sections.findIndex((each) => each.chapter);
  const isBeforeIntroduction =
    unit.heading !== undefined &&
    !unit.number &&
    sections[first]?.chapter === preset.chapters[0] &&
    sections.indexOf(found) < first;
  return isBeforeIntroduction || unit.names.some((name) => is('front', name));
}

export async function propose(candidate: Candidate, setting: ProposalContext): Promise<Proposal> {
  const { pages, root, project, signal } = setting;
  const found = candidate.sections.filter((each) => !isPassedOver(candidate, each));
  const drafts = identify(await draftsOf(pages, candidate, found), project);
  const declared = declaredIn(project);
  const added = drafts.filter(({ isDeclared }) => !isDeclared);
  const texts = new SectionTexts(pages, [...added, ...declared]);
  const idsBySubject = new Map(drafts.toReversed().map((draft) => [subjectOf(draft)?.id, draft.id]));

  const filled: (Draft & { id: string; content: readonly PlacedBlock[] })[] = [];
  const sections: ProposedSection[] = [];
  for (const draft of drafts) {
    signal?.throwIfAborted();
    await letOthersRun();
    const { id, file, heading, title, needsTitle } = draft;
    const text = draft.found && (await texts.of(draft));
    const content = text?.blocks ?? [];
    filled.push({ ...draft, content });
    if (draft.isDeclared) continue;
    const guess = text ? estimate(content) : { level: 0, evidence: 'its file does not exist yet' };
    const defaults = await defaultsOf(pages, candidate.preset, draft, content, guess.level);
    const subject = subjectOf(draft);
    const kind = subject === chapterOf({ id, title }) ? undefined : subject?.kind;
    const dependsOn =
      draft.chapter || !candidate.preset.isComplete ? dependenciesOf(defaults, idsBySubject) : [];
    sections.push({
      id,
      file,
      heading,
      title,
      needsTitle,
      isMissing: !draft.found,
      kind,
      defaults,
      ...guess,
      dependsOn,
    });
  }

  const isNew = new Set(sections.map(({ id }) => id));
  const covered = new Set(filled.flatMap(({ content }) => content.map(({ file }) => file)));
  const passedOver = [
    ...candidate.sections.filter((each) => isPassedOver(candidate, each)).map(({ unit }) => unit),
    ...candidate.leftOut.filter(({ file }) => !covered.has(file)),
  ];
  const hasCode = project?.config.code !== undefined;
  return {
    root,
    project,
    candidate,
    sections,
    leftOut: [...new Set(passedOver.map(({ file, heading, folder }) => heading ?? folder ?? file))],
    covered,
    brokenIncludes: isPage(candidate.path) ? await pages.brokenIncludes(candidate.path) : [],
    names: listedStakeholders(filled.filter(({ found }) => !found?.isRecord).flatMap(withOwnHeading)),
    suggestions: suggestDependencies(filled, [...(project?.sad.sections ?? []), ...sections]).filter(
      ({ id }) => isNew.has(id),
    ),
    code: hasCode ? undefined : await proposeCode(setting.codeBase, pages, root, [...declared, ...sections]),
  };
}

const declaredIn = (project: Project | undefined) =>
  project?.sad.sections.map(({ id, title, file }) => ({
    id,
    title,
    file,
    heading: project.sources.get(id)?.declaration.heading,
  })) ?? [];

const withOwnHeading = ({ title, content }: { title: string; content: readonly PlacedBlock[] }) => [
  { kind: 'heading', line: 1, depth: 0, text: title, anchors: [] } as const,
  ...content,
];

function dependenciesOf(
  { follows = [], needsOverviewOf = [] }: Defaults,
  idsBySubject: ReadonlyMap<string | undefined, string>,
): Dependency[] {
  const on = (level?: number) => (subject: string) => {
    const id = idsBySubject.get(subject);
    return id === undefined ? [] : { id, level };
  };
  return [...follows.flatMap(on()), ...needsOverviewOf.flatMap(on(1))];
}
