import { tidy } from '../common/numbers';
import { UserError } from '../common/user-error';
import { floorsOf, withFloors } from '../model/floors';
import { targetsOf, toProblem } from '../model/items';
import { costOfAllWork, costOfTargets } from '../model/needs';
import type { Sad } from '../model/sad';
import type { Targets } from '../model/repairs';
import { amount, exactPercent, listed } from '../model/words';
import { SOLVERS, type Solution, type Solve, type SolveOptions, type SolverName } from '../solver/problem';

/** No plan meets the floors. The message says what would. */
export class UnmetFloors extends UserError {
  override readonly name = 'UnmetFloors';

  constructor(
    message: string,
    /** The least budget that meets them, where one does. */
    readonly neededBudget?: number,
  ) {
    super(message);
  }
}

/** "the floor of operations (60%)". */
export function namingFloors(sad: Sad): string {
  const floors = floorsOf(sad).map(({ name, floor }) => `${name} (${exactPercent(floor)})`);
  return `the ${floors.length > 1 ? 'floors' : 'floor'} of ${listed(floors)}`;
}

export function assertSolverKeepsFloors(sad: Sad, solver: SolverName): void {
  if (solver === 'auto' || floorsOf(sad).length === 0) return;
  throw new UserError(
    `${SOLVERS[solver].title} cannot promise ${namingFloors(sad)}. Use the solver "auto", or remove the floors.`,
  );
}

/** Explains a search that met no floors, by finding the cheapest work that does. */
export async function refusalOfFloors(
  sad: Sad,
  budget: number,
  forced: Targets,
  failed: Solution,
  solve: Solve,
  { timeLimit, signal }: Pick<SolveOptions, 'timeLimit' | 'signal'>,
): Promise<UnmetFloors> {
  const floors = namingFloors(sad);
  if (!failed.optimal) {
    return new UnmetFloors(
      `The search ended before it found a plan that meets ${floors}. Give it more time, or lower a floor.`,
    );
  }
  const problem = withFloors(toProblem(sad, costOfAllWork(sad), forced), sad, forced);
  const items = problem.items.map((item) => ({ ...item, score: 0 }));
  const cheapest = await solve({ ...problem, items }, { timeLimit, signal });
  const lead = `No plan of ${amount(sad, budget)} meets ${floors}`;
  if (cheapest.floorsUnmet) {
    return new UnmetFloors(
      cheapest.optimal
        ? `${lead}, and no budget would: skips, conflicts, pins, errors or opposed wishes stand in the way. Lower a floor, or remove one of those.`
        : `${lead}, and the search for a budget that would ran out of time. Lower a floor.`,
    );
  }
  const needed = tidy(costOfTargets(sad, new Map([...forced, ...targetsOf(cheapest.items)])));
  // Rounded up, so that the budget that is printed does meet them.
  const shown = amount(sad, Math.ceil(tidy(100 * needed)) / 100);
  const remedy = cheapest.optimal ? `The least budget that would is ${shown}` : `A budget of ${shown} would`;
  return new UnmetFloors(`${lead}. ${remedy}. Raise the budget, or lower a floor.`, needed);
}
