import type { Sad } from '../model/sad';
import { amount, figure, levelChange, percent, signed } from '../model/words';
import { explain } from '../planning/explain';
import { raisesById, verdictOf, type Plan } from '../planning/result';
import { bar, print, table } from './output';

const MOST_LEFT_OUT_SHOWN = 25;

export const raisesTable = (sad: Sad, { raises }: Plan): string =>
  table(
    ['>#', 'Section', 'Id', 'Raise', '>Cost', '>Gain'],
    raises.map(({ id, title, from, to, cost, gain }, i) => [
      i + 1,
      title,
      id,
      levelChange(sad, from, to),
      figure(cost),
      signed(gain),
    ]),
  );

export function printPlan(sad: Sad, plan: Plan): void {
  const { before, after } = plan.satisfaction;
  const leftOut = sad.sections.filter(({ id }) => !raisesById(plan).has(id));
  print(
    `Next iteration: ${figure(plan.cost)} of ${amount(sad, plan.budget)}, gain ${signed(plan.gain)}, satisfaction ${percent(before)} → ${percent(after)}`,
    `${verdictOf(plan, plan.gain)}.`,
    ...plan.notes,
    '',
    plan.raises.length > 0 ? raisesTable(sad, plan) : '  Nothing both fits the budget and gains.',
  );
  if (plan.stakeholders.length > 0) {
    const rows = plan.stakeholders.map((each) => [
      each.name,
      percent(each.before),
      percent(each.after),
      bar(each.after),
    ]);
    print('', table(['Stakeholder', '>Today', '>After', ''], rows));
  }
  if (leftOut.length === 0) return;
  const reasons = leftOut
    .slice(0, MOST_LEFT_OUT_SHOWN)
    .map(({ id, title }) => [title, id, explain(sad, plan, id).label]);
  print(
    '',
    table(['Left out', 'Id', 'Why'], reasons),
    leftOut.length > reasons.length && `  and ${leftOut.length - reasons.length} more`,
    '',
    'For the full reasons: sad-planner explain ID',
  );
}
