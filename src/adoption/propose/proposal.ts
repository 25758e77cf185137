import { letOthersRun } from '../../common/pacing';
import { SectionTexts } from '../../completeness/text/section-text';
import { chapterOf } from '../../content/chapter-of';
import type { SectionPlace } from '../../content/coverage';
import type { Pages } from '../../content/pages';
import { is } from '../../content/vocabulary';
import type { BrokenInclude } from '../../markup/includer';
import { isPage } from '../../markup/markups';
import type { PlacedBlock } from '../../markup/outline';
import { findSection, type Dependency } from '../../model/sad';
import { GENERAL_KIND } from '../../presets/checklists';
import type { Defaults } from '../../presets/preset';
import type { Project } from '../../project/project';
import type { CodeBase } from '../../repository/code-base';
import type { Recognised } from '../chapters/chapters';
import type { Candidate } from '../find/candidate';
import { proposeChecks, type ChecksKey } from './checks-key';
import { proposeCode, type CodeKey } from './code-key';
import { dependenciesOf } from './dependencies';
import { draftsOf, identify, type Draft, type Identity } from './drafts';
import { suggestDependencies, type Suggestion } from './links';
import { needOf, type Need } from './need';
import { listedStakeholders } from './stakeholders';
import { subjectOf } from './subject';
import { defaultsOf } from './wishes';

export interface ProposedSection extends SectionPlace, Need, Pick<Draft, 'title' | 'needsTitle'> {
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
  readonly checks: ChecksKey | undefined;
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

  const filled: (Draft & Identity & { content: readonly PlacedBlock[]; need: Need })[] = [];
  for (const draft of drafts) {
    signal?.throwIfAborted();
    await letOthersRun();
    const text = draft.found && (await texts.of(draft));
    filled.push({ ...draft, content: text?.blocks ?? [], need: await needOf(pages, candidate, draft, text) });
  }
  const reachOf = ({ id, need }: (typeof filled)[number]) => {
    const section = project && findSection(project.sad, id);
    if (section) return Math.max(section.level, ...section.interests.map(({ wants }) => wants));
    return need.isOffered ? 0 : Math.max(need.level, need.mostWanted);
  };
  const bySubject = new Map(
    filled.toReversed().map((each) => [subjectOf(each)?.id, { id: each.id, reach: reachOf(each) }]),
  );
  const sections = filled
    .filter(({ isDeclared }) => !isDeclared)
    .map((draft): ProposedSection => {
      const { id, file, heading, title, needsTitle, need } = draft;
      const [subject, defaults] = [subjectOf(draft), defaultsOf(draft, need.mostWanted)];
      const kind = subject === chapterOf({ id, title }) ? undefined : (subject?.kind ?? GENERAL_KIND);
      const dependsOn =
        draft.chapter || !candidate.preset.isComplete
          ? dependenciesOf(defaults, need.mostWanted, bySubject)
          : [];
      return {
        id,
        file,
        heading,
        title,
        needsTitle,
        isMissing: !draft.found,
        kind,
        defaults,
        ...need,
        dependsOn,
      };
    });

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
    checks: proposeChecks(project),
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
