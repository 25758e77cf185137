import { describeFinding } from '../checks';
import { describeChecked } from '../model/checked';
import { commandFor } from '../model/command-line';
import { floorsOf } from '../model/floors';
import { sectionOf, type Sad } from '../model/sad';
import { gainFor, pointsIn, pointsOfSatisfaction, type StakeholderOutcome } from '../model/satisfaction';
import { amount, exactPercent, figure, listed, percent, signed } from '../model/words';
import { describeProgress } from '../planning/accepted/progress';
import type { Plan } from '../planning/result';
import { verdictOf } from '../planning/verdict';
import { explain } from '../planning/why/explain';
import { describeIdle, describeWork, workById, workOf, type Work } from '../planning/work';
import { print } from './output';
import { bar, table } from './table';

const MOST_SHOWN = 25;

export const workTable = (sad: Sad, plan: Plan): string =>
  table(
    ['>#', 'Section', 'Id', 'Work', '>Cost', '>Points', 'Above all for'],
    workOf(plan).map((work, i) => [
      i + 1,
      work.title,
      work.id,
      describeWork(sad, work),
      figure(work.cost),
      signed(pointsIn(sad, work.gain)),
      listed(chiefReaders(sad, work)),
    ]),
  );

function chiefReaders(sad: Sad, { id, to }: Work): string[] {
  const section = sectionOf(sad, id);
  return section.interests
    .map((interest) => ({ name: interest.stakeholder, gain: gainFor(sad, section, interest, to) }))
    .filter(({ gain }) => gain > 0)
    .sort((a, b) => b.gain - a.gain)
    .slice(0, 2)
    .map(({ name }) => name);
}

export function printPlan(sad: Sad, plan: Plan): void {
  const { before, after } = plan.satisfaction;
  const hasWork = workOf(plan).length > 0;
  const lead = plan.accepted ? `Accepted plan (${describeProgress(sad, plan.accepted)})` : 'Next iteration';
  print(
    `${lead}: ${figure(plan.cost)} of ${amount(sad, plan.budget)}, satisfaction ${percent(before)} → ${percent(after)}`,
    !plan.accepted && `${verdictOf(plan, plan.gain)}.`,
    !plan.accepted && floorsOf(sad).length > 0 && describeFloorsCost(sad, plan),
    ...plan.notes,
    '',
    hasWork
      ? workTable(sad, plan)
      : `  ${plan.accepted ? 'Nothing of it is left to do.' : describeIdle(sad)}`,
  );
  printRepairs(plan);
  if (plan.stakeholders.length > 0) {
    const rows = plan.stakeholders.map((each) => [
      each.name,
      percent(each.before),
      percent(each.after),
      bar(each.after),
      notesOn(each),
    ]);
    print('', table(['Stakeholder', '>Today', '>After', '', ''], rows));
  }
  printLeftOut(sad, plan);
  if (sad.checked) print('', ...describeChecked(sad));
  print(
    '',
    hasWork && `What to write: ${commandFor(sad, 'brief', [], ['--all'])}`,
    `Why:           ${commandFor(sad, 'explain', [(workOf(plan)[0] ?? sad.sections[0]).id])}`,
  );
}

const describeFloorsCost = (sad: Sad, { floorsCost }: Plan) =>
  floorsCost
    ? `The floors are met, at ${pointsOfSatisfaction(sad, -floorsCost)} overall.`
    : 'The floors are met, at no loss.';

export function notesOn({
  assumed,
  wishes,
  floor,
  after = 0,
  afterWithoutFloors = after,
}: Partial<StakeholderOutcome>): string {
  const isMoved = percent(afterWithoutFloors) !== percent(after);
  return [
    assumed && 'assumed',
    wishes && `wishes ${wishes}`,
    floor && `floor ${exactPercent(floor)}`,
    isMoved && `${percent(afterWithoutFloors)} without floors`,
  ]
    .filter(Boolean)
    .join(', ');
}

const andMore = (all: readonly unknown[]) =>
  all.length > MOST_SHOWN && `  and ${all.length - MOST_SHOWN} more`;

function printRepairs(plan: Plan): void {
  const findings = workOf(plan).flatMap((work) => work.findings);
  if (findings.length === 0) return;
  const rows = findings
    .slice(0, MOST_SHOWN)
    .map((each) => [`${each.file}:${each.line}`, describeFinding(each)]);
  print('', table(['To repair', ''], rows), andMore(findings));
}

function printLeftOut(sad: Sad, plan: Plan): void {
  const leftOut = sad.sections.filter(({ id }) => !workById(plan).has(id));
  if (leftOut.length === 0) return;
  const rows = leftOut.slice(0, MOST_SHOWN).map(({ id, title }) => [title, id, explain(sad, plan, id).label]);
  print('', table(['Left out', 'Id', 'Why'], rows), andMore(leftOut));
}
