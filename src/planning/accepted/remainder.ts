import type { AcceptedPlan } from '../../format/accepted-plan';
import { findingsLeftBy, type Target } from '../../model/repairs';
import { sectionOf, type Sad } from '../../model/sad';
import { progressOf } from './progress';
import type { Plan, WorkProgress } from '../result';
import { tally } from '../tally';

/** What is left of the accepted plan, for the views that take a plan. */
export function acceptedPlanOf(sad: Sad, accepted: AcceptedPlan): Plan {
  const progress = progressOf(sad, accepted);
  const open = progress.work.filter(({ state }) => state === 'open');
  const totals = tally(sad, new Map(open.map((work) => [work.id, targetOfOpen(sad, work)])));
  const agreed = new Map(open.map((work) => [work.id, work]));
  // Cheaper findings may have come since, so the agreed ones need not be those that a new plan would mend.
  const repairs = totals.repairs?.map((repair) => {
    const { findings, left } = agreed.get(repair.id) as WorkProgress;
    return repair.remaining ? { ...repair, findings, cost: left } : repair;
  });
  const cost = sad.checks ? progress.left : totals.cost;
  const budget = accepted.budget ?? sad.budget ?? cost;
  return {
    solver: 'auto',
    budget,
    unit: sad.unit,
    optimal: false,
    bound: null,
    ...totals,
    cost,
    repairs,
    accepted: progress,
  };
}

function targetOfOpen(sad: Sad, { id, to, findings }: WorkProgress): Target {
  const section = sectionOf(sad, id);
  return to > section.level ? to : section.level - (findingsLeftBy(section) - findings.length);
}
