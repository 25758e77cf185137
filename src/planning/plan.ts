import { DependencyGraph } from '../model/graph';
import { targetsOf, toProblem } from '../model/items';
import { costOfTargets, directNeeds } from '../model/needs';
import { costOf, sectionOf, type Sad } from '../model/sad';
import { gainOf, overallSatisfaction, stakeholderOutcomes, type Targets } from '../model/satisfaction';
import { UserError } from '../common/user-error';
import { count, listed } from '../model/words';
import { noiseOf, sum, tidy } from '../common/numbers';
import type { Solution, Solve, SolveOptions } from '../solver/problem';
import { assertPinsCanBeMet, pinsOf } from './pins';
import type { Plan, Raise } from './result';

export interface PlanOptions extends Omit<SolveOptions, 'onProgress'> {
  /** Instead of the SAD's own. */
  readonly budget?: number;
  /** Hears of each better plan while the search goes on. */
  readonly onProgress?: (plan: Plan) => void;
}

export function budgetOf(sad: Sad, options: PlanOptions): number {
  const budget = options.budget ?? sad.budget;
  if (budget === undefined) {
    throw new UserError('No budget is set. Give one, or add a line such as "budget: 24" to sad.yaml.');
  }
  if (!(budget >= 0 && Number.isFinite(budget)))
    throw new UserError('The budget must be a number of at least 0.');
  return budget;
}

/** Plans one iteration. Throws `UnmetPins` if no plan can hold the pins. */
export async function makePlan(sad: Sad, solve: Solve, options: PlanOptions = {}): Promise<Plan> {
  const budget = budgetOf(sad, options);
  assertPinsCanBeMet(sad, budget);
  const { forced } = pinsOf(sad);
  const forcedCost = costOfTargets(sad, forced);
  // The difference of two large numbers carries their noise, not its own.
  const left = forcedCost > 0 ? Math.max(0, budget - forcedCost) + noiseOf(budget) / 4 : budget;
  const { onProgress } = options;
  const solution = await solve(toProblem(sad, left, forced), {
    ...options,
    solver: options.solver ?? sad.solver ?? 'auto',
    onProgress: onProgress && ((soFar) => onProgress(toPlan(sad, budget, soFar))),
  });
  return toPlan(sad, budget, solution);
}

function toPlan(sad: Sad, budget: number, solution: Solution): Plan {
  const targets = new Map([...pinsOf(sad).forced, ...targetsOf(solution.items)]);
  const raises = workingOrder(sad, targets).map((id) => toRaise(sad, id, targets.get(id) as number));
  const gain = tidy(sum(targets, ([id, level]) => gainOf(sad, sectionOf(sad, id), level)));
  const { solver, optimal, bound, score, stopped, warning } = solution;
  return {
    solver,
    budget,
    unit: sad.unit,
    cost: tidy(costOfTargets(sad, targets)),
    gain,
    optimal,
    bound: bound === null ? null : bound === score ? gain : tidy(gain + bound - score),
    satisfaction: { before: overallSatisfaction(sad), after: overallSatisfaction(sad, targets) },
    raises,
    stakeholders: stakeholderOutcomes(sad, targets),
    notes: [...notesOn(sad), ...(warning ? [warning] : [])],
    ...(stopped && { stopped }),
  };
}

/** Prerequisites first, and otherwise in the document's order. */
function workingOrder(sad: Sad, targets: Targets): string[] {
  const raised = sad.sections.filter(({ id }) => targets.has(id));
  return new DependencyGraph(raised).workingOrder(raised.map(({ id }) => id));
}

function toRaise(sad: Sad, id: string, to: number): Raise {
  const section = sectionOf(sad, id);
  const { title, file, line, level: from } = section;
  const [cost, gain] = [tidy(costOf(section, to)), tidy(gainOf(sad, section, to))];
  const needs = [...new Set(directNeeds(sad, section, to).map(([prerequisite]) => prerequisite.id))];
  return { id, title, file, line, from, to, cost, gain, needs };
}

function notesOn(sad: Sad): string[] {
  const broken = sad.sections.filter(({ error }) => error !== undefined).map(({ id }) => `"${id}"`);
  const waiting = pinsOf(sad).waiting.map(({ id }) => `"${id}"`);
  const notes: string[] = [];
  if (broken.length > 0) {
    notes.push(
      `Planned without ${count(broken.length, 'section')} with errors, or work that needs ${broken.length > 1 ? 'them' : 'it'}: ${listed(broken)}.`,
    );
  }
  if (waiting.length > 0) notes.push(`An error keeps the pin on ${listed(waiting)} from being met.`);
  return notes;
}
