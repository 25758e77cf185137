import { Catalogue } from './catalogue';
import { UNLIMITED, type Control } from './control';
import { auto } from './exact/auto';
import { pick } from './pickings';
import type { Problem, Solution, SolverName } from './problem';
import { toSolution } from './solution';

/** Runs a solver on this thread. Only a worker can keep a deadline: see `planning/thread`. */
export async function search(
  problem: Problem,
  solver: SolverName,
  control: Control = UNLIMITED,
): Promise<Solution> {
  if (solver === 'auto' && problem.floors?.length && problem.items.every(({ score }) => score === 0)) {
    return cheapest(problem, control);
  }
  const catalogue = new Catalogue(problem);
  return solver === 'auto' ? auto(catalogue, control) : toSolution(solver, pick(solver, catalogue, control));
}

/** Where nothing scores, the best package is the cheapest. That is found sooner as the aim than as the tie-break. */
async function cheapest(problem: Problem, control: Control): Promise<Solution> {
  const items = problem.items.map((item) => ({ ...item, score: -item.cost }));
  const unscored = (solution: Solution) => ({
    ...solution,
    score: 0,
    bound: solution.floorsUnmet ? null : 0,
  });
  const report = (solution: Solution) => control.report(unscored(solution));
  return unscored(await auto(new Catalogue({ ...problem, items }), { ...control, report }));
}
