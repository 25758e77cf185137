import { letOthersRun, paced } from '../common/pacing';
import { tidy } from '../common/numbers';
import { UserError } from '../common/user-error';
import type { Sad } from '../model/sad';
import type { Targets } from '../model/repairs';
import { gainOfTargets, stakeholderOutcomes } from '../model/satisfaction';
import type { Solve, SolveOptions } from '../solver/problem';
import type { AcceptedPlan } from '../format/accepted-plan';
import { carryOver, type CarriedWork } from './accepted/carry-over';
import { choose, type ChosenWork } from './choose';
import { assertSolverKeepsFloors, refusalOfFloors } from './floors';
import { assertPinsCanBeMet, pinsOf } from './pins';
import type { Plan } from './result';
import { tallying } from './tally';

export interface PlanOptions extends Omit<SolveOptions, 'onProgress'> {
  /** Instead of the SAD's own. */
  readonly budget?: number;
  /** An accepted plan whose open work the new plan keeps, as far as it fits. */
  readonly carryOver?: AcceptedPlan;
  /** Hears of each better plan while the search goes on. */
  readonly onProgress?: (plan: Plan) => void;
}

export function budgetOf(sad: Sad, options: Pick<PlanOptions, 'budget'>): number {
  const budget = options.budget ?? sad.budget;
  if (budget === undefined) {
    throw new UserError('No budget is set. Give one, or add a line such as "budget: 24" to sad.yaml.');
  }
  if (!(budget >= 0 && Number.isFinite(budget)))
    throw new UserError('The budget must be a number of at least 0.');
  return budget;
}

/** Plans one iteration. Throws `UnmetPins` or `UnmetFloors` if no plan can hold the pins or the floors. */
export async function makePlan(sad: Sad, solve: Solve, options: PlanOptions = {}): Promise<Plan> {
  assertPinsCanBeMet(sad, budgetOf(sad, options));
  return planAround(sad, pinsOf(sad).forced, solve, options);
}

/** The plan that holds the pinned work, which must itself be possible. */
export async function planAround(
  sad: Sad,
  pinned: Targets,
  solve: Solve,
  { carryOver: accepted, ...options }: PlanOptions,
): Promise<Plan> {
  const budget = budgetOf(sad, options);
  const carried = accepted && carryOver(sad, accepted, budget, pinned);
  const forced = carried?.forced ?? pinned;
  const { onProgress, solver = sad.solver ?? 'auto' } = options;
  assertSolverKeepsFloors(sad, solver);
  // Better choices that come while one is being tallied are passed over.
  let showing: Promise<void> | undefined;
  const show = (soFar: ChosenWork) =>
    void (showing ??= toPlan(sad, budget, soFar, carried)
      .then(onProgress)
      .finally(() => (showing = undefined)));
  const choice = await choose(sad, budget, forced, solve, {
    ...options,
    solver,
    onProgress: onProgress && show,
  });
  await showing;
  if (choice.solution.floorsUnmet)
    throw await refusalOfFloors(sad, budget, forced, choice.solution, solve, options);
  return toPlan(sad, budget, choice, carried);
}

async function toPlan(
  sad: Sad,
  budget: number,
  { targets, solution, withoutFloors }: ChosenWork,
  carried: CarriedWork | undefined,
): Promise<Plan> {
  const { solver, optimal, bound, score, stopped, warning } = solution;
  const { cost, gain, ...totals } = await paced(tallying(sad, targets));
  await letOthersRun();
  const forgone = withoutFloors && stakeholderOutcomes(sad, withoutFloors);
  return {
    solver,
    budget,
    unit: sad.unit,
    cost,
    gain,
    optimal,
    bound: bound === null ? null : bound === score ? gain : tidy(gain + bound - score),
    floorsCost: withoutFloors ? Math.max(0, tidy(tidy(gainOfTargets(sad, withoutFloors)) - gain)) : 0,
    ...totals,
    stakeholders: totals.stakeholders.map((outcome, i) =>
      forgone ? { ...outcome, afterWithoutFloors: forgone[i].after } : outcome,
    ),
    notes: [...totals.notes, ...(carried?.notes ?? []), ...(warning ? [warning] : [])],
    ...(carried && { carriedOver: carried.ids }),
    ...(stopped && { stopped }),
  };
}
