import { Disk } from './files/disk';
import type { Diagnostic } from './format/diagnostic';
import { checkProblem } from './format/problem-file';
import { scan } from './project/scan';
import { Workspace } from './project/workspace';
import type { Sad } from './model/sad';
import { makePlan, type PlanOptions } from './planning/plan';
import type { Plan } from './planning/result';
import { SolverThread } from './planning/solver-thread';
import type { Problem, Solution, SolveOptions } from './solver/problem';

export type { Diagnostic } from './format/diagnostic';
export type { Dependency, Interest, Sad, Section, Stakeholder } from './model/sad';
export { UserError } from './common/user-error';
export { explain } from './planning/explain';
export type { Explanation, Fact, Reason } from './planning/explanation';
export { UnmetPins } from './planning/pins';
export type { PlanOptions } from './planning/plan';
export type { Plan, Raise } from './planning/result';
export type { Item, Problem, Requirement, Solution, SolveOptions, SolverName } from './solver/problem';
export { violations } from './solver/validity';

const thread = new SolverThread();

/** Reads every SAD in a folder. */
export async function readSads(folder: string): Promise<{ sad: Sad; diagnostics: readonly Diagnostic[] }[]> {
  const projects = await scan(new Workspace(new Disk(folder)));
  return projects.map(({ sad, diagnostics }) => ({ sad, diagnostics }));
}

/** Plans one iteration. Rejects with `UnmetPins` if no plan can hold the pins. */
export const plan = (sad: Sad, options?: PlanOptions): Promise<Plan> => makePlan(sad, thread.solve, options);

/** Solves any budgeted package problem, on a worker thread. Rejects with `UserError` if the problem is malformed. */
export const solve = async (problem: Problem, options?: SolveOptions): Promise<Solution> =>
  thread.solve(checkProblem(problem), options);
