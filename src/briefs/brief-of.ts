import { tidy } from '../common/numbers';
import { letOthersRun } from '../common/pacing';
import { checkItems } from '../completeness/checklist/checking';
import type { Point } from '../completeness/point';
import { SectionTexts } from '../completeness/text/section-text';
import type { Pages } from '../content/pages';
import { repairCostOf } from '../model/findings';
import { costOf, sectionOf, topLevel, type Sad, type Section } from '../model/sad';
import type { Plan } from '../planning/result';
import { workOf, type Work } from '../planning/work';
import type { Project } from '../project/project';
import type { Brief } from './brief';
import { deeperPoint, notePoints, teamPoints } from './own-points';

/** What to write in a section to take it to a level: the next one, unless `to` says otherwise. */
export const briefOf = (pages: Pages, project: Project, sad: Sad, id: string, to?: number): Promise<Brief> =>
  draftBrief(SectionTexts.ofProject(pages, project), sad, id, to);

/** A brief for each piece of a plan's work, in working order. */
export const briefsOf = (pages: Pages, project: Project, sad: Sad, plan: Plan): Promise<Brief[]> =>
  briefsForWork(pages, project, sad, workOf(plan));

export async function briefsForWork(
  pages: Pages,
  project: Project,
  sad: Sad,
  work: readonly Work[],
  signal?: AbortSignal,
): Promise<Brief[]> {
  await letOthersRun();
  const sectionTexts = SectionTexts.ofProject(pages, project);
  const briefs: Brief[] = [];
  for (const { id, to } of work) {
    signal?.throwIfAborted();
    briefs.push(await draftBrief(sectionTexts, sad, id, to));
  }
  return briefs;
}

async function draftBrief(
  sectionTexts: SectionTexts,
  sad: Sad,
  id: string,
  wanted: number | undefined,
): Promise<Brief> {
  const section = sectionOf(sad, id);
  const { title, file, line, level: from, findings = [] } = section;
  const to = Math.min(Math.max(wanted ?? from + 1, from), topLevel(sad));
  const points = await pointsOf(sectionTexts, sad, section, to);
  const told = points.filter(({ present }) => present !== null);
  return {
    id,
    title,
    file,
    line,
    from,
    to,
    cost: tidy(costOf(section, to) + repairCostOf(section)),
    readers: readersOf(sad, section),
    needs: [...new Set(section.dependsOn.map((dependency) => dependency.id))],
    findings,
    points,
    isReady: findings.length === 0 && told.length > 0 && told.every(({ present }) => present),
  };
}

/** A raise always has a point that is not ticked. */
async function pointsOf(
  sectionTexts: SectionTexts,
  sad: Sad,
  section: Section,
  to: number,
): Promise<Point[]> {
  const { level: from } = section;
  const sectionText = await sectionTexts.of(section);
  const points = [
    ...(await checkItems(sectionTexts, sad, section, to)).map(({ point }) => point),
    ...(to > from ? notePoints(sad, sectionText, to) : []),
    ...teamPoints(sad, section, to),
  ].sort((a, b) => a.level - b.level);
  if (to === from || points.some(({ level, present }) => present === false || (level > from && !present)))
    return points;
  const waiting = readersOf(sad, section).filter(({ wants }) => wants > from);
  return [
    ...points,
    deeperPoint(
      sectionText,
      waiting.map(({ name }) => name),
      to,
    ),
  ];
}

/** Those to whom it matters most come first. */
function readersOf({ stakeholders }: Sad, { interests }: Section): Brief['readers'] {
  const priorityOf = new Map(stakeholders.map(({ name, priority }) => [name, priority]));
  return interests
    .map(({ stakeholder: name, weight, wants }) => ({
      name,
      wants,
      stake: weight * (priorityOf.get(name) ?? 1),
    }))
    .filter(({ stake, wants }) => stake > 0 && wants > 0)
    .sort((a, b) => b.stake - a.stake)
    .map(({ name, wants }) => ({ name, wants }));
}
