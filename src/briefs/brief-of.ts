import { tidy } from '../common/numbers';
import type { Pages } from '../content/pages';
import { repairCostOf } from '../model/findings';
import { costOf, sectionOf, topLevel, type Sad, type Section } from '../model/sad';
import { listed } from '../model/words';
import type { Plan } from '../planning/result';
import { workOf } from '../planning/work';
import type { Roll } from '../presets/checklists/checklist';
import type { Project } from '../project/project';
import type { Brief, Point } from './brief';
import { detect } from './detectors';
import { itemsOf, type LevelledItem } from './items';
import { kindOf } from './kinds';
import { deeperPoint, notePoints, teamPoints } from './own-points';
import { KINDS_WITH_ROLL, rollOf } from './page/rolls';
import { sheetOf, type Sheet } from './page/sheet';

/** What to write in a section to take it to a level: the next one, unless `to` says otherwise. */
export async function briefOf(
  pages: Pages,
  project: Project,
  sad: Sad,
  id: string,
  to?: number,
): Promise<Brief> {
  const section = sectionOf(sad, id);
  const { title, file, line, level: from, findings = [] } = section;
  const target = Math.min(Math.max(to ?? from + 1, from), topLevel(sad));
  const readers = readersOf(sad, section);
  const sheet = await sheetOf(pages, project, section);
  const checked = await checkedItems(pages, project, sad, section, sheet, target);
  const points = [
    ...checked.map(({ point }) => point),
    ...(target > from ? notePoints(sheet, target) : []),
    ...teamPoints(sad, section, target),
  ].sort((a, b) => a.level - b.level);
  if (target > from && findings.length === 0 && points.every(({ present }) => present)) {
    const waiting = readers.filter(({ wants }) => wants > from).map(({ name }) => name);
    points.push(deeperPoint(sheet, waiting, target));
  }
  const told = points.filter(({ present }) => present !== null);
  return {
    id,
    title,
    file,
    line,
    from,
    to: target,
    cost: tidy(costOf(section, target) + repairCostOf(section)),
    readers,
    needs: [...new Set(section.dependsOn.map((dependency) => dependency.id))],
    findings,
    points,
    isReady: findings.length === 0 && told.length > 0 && told.every(({ present }) => present),
  };
}

/** A brief for each piece of a plan's work, in working order. */
export async function briefsOf(pages: Pages, project: Project, sad: Sad, plan: Plan): Promise<Brief[]> {
  const briefs: Brief[] = [];
  for (const { id, to } of workOf(plan)) briefs.push(await briefOf(pages, project, sad, id, to));
  return briefs;
}

/** Each item of a section's checklist up to a level, with the point that it makes on this page. */
export async function checkedItems(
  pages: Pages,
  project: Project,
  sad: Sad,
  section: Section,
  sheet: Sheet,
  to: number,
): Promise<{ item: LevelledItem; point: Point }[]> {
  const deadPaths = new Set(section.findings?.map(({ path }) => path));
  const checked = [];
  for (const item of itemsOf(sad, section, to)) {
    const names = item.roll ? await namesOn(pages, project, sad, item.roll) : [];
    const text = names.length > 0 ? `${item.text}: ${listed(names, 8)}` : item.text;
    checked.push({
      item,
      point: { level: item.level, text, present: detect(sheet, item, { names, deadPaths }) },
    });
  }
  return checked;
}

async function namesOn(pages: Pages, project: Project, sad: Sad, roll: Roll): Promise<string[]> {
  const [source] = KINDS_WITH_ROLL[roll].flatMap(
    (kind) => sad.sections.find((section) => kindOf(section) === kind) ?? [],
  );
  return source ? rollOf(await sheetOf(pages, project, source), roll) : [];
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
