import { Catalogue } from './catalogue';
import { UNLIMITED, type Control } from './control';
import { auto } from './exact/auto';
import { pick } from './pickings';
import type { Problem, Solution, SolverName } from './problem';
import { toSolution } from './solution';

/** Runs a solver on this thread. Only a worker can keep a deadline: see `planning/solver-thread`. */
export async function search(
  problem: Problem,
  solver: SolverName,
  control: Control = UNLIMITED,
): Promise<Solution> {
  const catalogue = new Catalogue(problem);
  return solver === 'auto' ? auto(catalogue, control) : toSolution(solver, pick(solver, catalogue, control));
}
