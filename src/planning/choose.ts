import { paced } from '../common/pacing';
import { noiseOf } from '../common/numbers';
import { floorsMissedBy, withFloors } from '../model/floors';
import { buildingProblem, targetsOf } from '../model/items';
import { costOfTargets } from '../model/needs';
import type { Sad } from '../model/sad';
import type { Targets } from '../model/repairs';
import type { Solution, Solve, SolveOptions } from '../solver/problem';
import { withLeftoverSpent } from './leftover';

/** The work that a search chose, forced work included. */
export interface ChosenWork {
  readonly targets: Targets;
  readonly solution: Solution;
  /** The better choice that misses a floor. */
  readonly withoutFloors?: Targets;
}

export interface ChoiceOptions extends Omit<SolveOptions, 'onProgress'> {
  readonly onProgress?: (choice: ChosenWork) => void;
}

/** Spends what the forced work leaves of the budget. Where no choice meets the floors, its solution says so. */
export async function choose(
  sad: Sad,
  budget: number,
  forced: Targets,
  solve: Solve,
  { onProgress, ...options }: ChoiceOptions = {},
): Promise<ChosenWork> {
  const forcedCost = costOfTargets(sad, forced);
  // The difference of two large numbers carries their noise, not its own.
  const left = forcedCost > 0 ? Math.max(0, budget - forcedCost) + noiseOf(budget) / 4 : budget;
  const problem = await paced(buildingProblem(sad, left, forced));
  const choiceOf = (solution: Solution, withoutFloors?: Targets): ChosenWork => ({
    targets: withLeftoverSpent(sad, budget, new Map([...forced, ...targetsOf(solution.items)])),
    solution,
    withoutFloors,
  });
  const meetsFloors = ({ targets }: ChosenWork) => floorsMissedBy(sad, targets).length === 0;
  const search = async (which: typeof problem, withoutFloors?: Targets) => {
    const show = (soFar: Solution) => {
      const choice = choiceOf(soFar, withoutFloors);
      if (meetsFloors(choice)) onProgress?.(choice);
    };
    return choiceOf(await solve(which, { ...options, onProgress: onProgress && show }), withoutFloors);
  };

  // The search without floors is quicker, often meets them anyway, and tells what they cost.
  const free = await search(problem);
  return meetsFloors(free) ? free : search(withFloors(problem, sad, forced), free.targets);
}
