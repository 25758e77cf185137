import { sum, tidy } from '../common/numbers';
import type { Package } from './package';
import type { Solution, SolverName } from './problem';

/** A package as a solution of which nothing is proven, its items in the problem's order. */
export function toSolution(solver: SolverName, picked: Package): Solution {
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
