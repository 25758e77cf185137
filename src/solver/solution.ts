import { sum, tidy } from '../common/numbers';
import type { Package } from './package';
import type { Solution, SolverName } from './problem';

/** What a search has to show until it finds a package that meets the floors. */
export function floorsUnmet(solver: SolverName): Solution {
  return { solver, items: [], score: 0, cost: 0, optimal: false, bound: null, floorsUnmet: true };
}

/** A package as a solution of which nothing is proven, its items in the problem's order. */
export function toSolution(solver: SolverName, picked: Package): Solution {
  if (!picked.meetsFloors) return floorsUnmet(solver);
  const { ids, cost } = picked.catalogue;
  const items = picked.items.sort((a, b) => a - b);
  return {
    solver,
    items: items.map((item) => ids[item]),
    score: tidy(picked.score),
    cost: tidy(sum(items, (item) => cost[item])),
    optimal: false,
    bound: null,
  };
}
