import { fits, sum } from '../common/numbers';
import { optionsOf, toleranceOf, type Problem } from './problem';

/** Lists the rules that a package breaks. It shares no logic with the solvers, so it can catch them out. */
export function violations(problem: Problem, ids: readonly string[]): string[] {
  const chosen = new Set(ids);
  const items = problem.items.filter((item) => chosen.has(item.id));
  const found: string[] = [];
  if (items.length !== ids.length) found.push('an item is unknown or chosen twice');

  const cost = sum(items, (item) => item.cost);
  if (!fits(cost, problem.budget)) found.push(`the cost ${cost} is over the budget ${problem.budget}`);

  for (const item of items) {
    for (const options of (item.requires ?? []).map(optionsOf)) {
      if (!options.some((id) => chosen.has(id))) found.push(`${item.id} lacks ${options.join(' or ')}`);
    }
  }
  for (const group of problem.incompatible ?? []) {
    const members = new Set(group.filter((id) => chosen.has(id)));
    if (members.size > 1) found.push(`${[...members].join(' and ')} are incompatible`);
  }
  problem.floors?.forEach((floor, index) => {
    const reached = sum(items, (item) => item.shares?.[index] ?? 0);
    if (reached < floor - toleranceOf(floor))
      found.push(`the shares ${reached} are under the floor ${floor}`);
  });
  return found;
}
