import { CodeBase } from './repository/code-base';
import { Pages } from './content/pages';
import { repositoryAround } from './files/enclosing';
import { Disk } from './files/disk';
import type { Diagnostic } from './format/diagnostic';
import { checkProblem } from './format/problem-file';
import { scan } from './project/scan';
import { Workspace } from './project/workspace';
import type { Sad } from './model/sad';
import { makePlan, type PlanOptions } from './planning/plan';
import type { Sensitivity, SensitivityOptions } from './planning/sensitivity';
import type { Plan } from './planning/result';
import { SolverThread } from './planning/thread/solver-thread';
import type { Problem, Solution, SolveOptions } from './solver/problem';

export type { Diagnostic } from './format/diagnostic';
export type { Dependency, Finding, Interest, Sad, Section, Stakeholder, Todo } from './model/sad';
export { UserError } from './common/user-error';
export { explain } from './planning/why/explain';
export type { Explanation, Fact, Reason } from './planning/why/explanation';
export { UnmetFloors } from './planning/floors';
export { UnmetPins } from './planning/pins';
export type { PlanOptions } from './planning/plan';
export type { Plan, Raise, Repair } from './planning/result';
export type { Sensitivity, SensitivityOptions, Share } from './planning/sensitivity';
export type { Item, Problem, Requirement, Solution, SolveOptions, SolverName } from './solver/problem';
export { violations } from './solver/validity';

const thread = new SolverThread();

/** Reads every SAD in a folder, and checks each that has a `code` key against the code. */
export async function readSads(folder: string): Promise<{ sad: Sad; diagnostics: readonly Diagnostic[] }[]> {
  const disk = new Disk(folder);
  const workspace = new Workspace(disk);
  const [pages, codeBase] = [await Pages.of(workspace), new CodeBase(await repositoryAround(disk))];
  const read = [];
  for (const project of await scan(workspace)) {
    const { sad, diagnostics } = await codeBase.check(pages, project);
    read.push({ sad, diagnostics });
  }
  return read;
}

/** Plans one iteration. Rejects with `UnmetPins` or `UnmetFloors` if no plan can hold the pins or the floors. */
export const plan = (sad: Sad, options?: PlanOptions): Promise<Plan> => makePlan(sad, thread.solve, options);

/** How often each section stays in the best plan when efforts and weights are off. */
export const sensitivity = (sad: Sad, options?: SensitivityOptions): Promise<Sensitivity> =>
  thread.sensitivity(sad, options);

/** Solves any budgeted package problem, on a worker thread. Rejects with `UserError` if the problem is malformed. */
export const solve = async (problem: Problem, options?: SolveOptions): Promise<Solution> =>
  thread.solve(checkProblem(problem), options);
