import type { AcceptedPlan } from '../../format/accepted-plan';
import { sectionOf, type Sad } from '../../model/sad';
import { progressOf } from './progress';
import type { Plan } from '../result';
import { tally } from '../tally';

/** What is left of the accepted plan, for the views that take a plan. */
export function acceptedPlanOf(sad: Sad, accepted: AcceptedPlan): Plan {
  const progress = progressOf(sad, accepted);
  const open = progress.work.filter(({ state }) => state === 'open');
  const totals = tally(sad, new Map(open.map(({ id, to }) => [id, Math.max(to, sectionOf(sad, id).level)])));
  const budget = accepted.budget ?? sad.budget ?? totals.cost;
  return {
    solver: 'auto',
    budget,
    unit: sad.unit,
    optimal: false,
    bound: null,
    ...totals,
    accepted: progress,
  };
}
