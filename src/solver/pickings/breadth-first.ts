import type { Catalogue } from '../catalogue';
import type { Control } from '../control';
import { exceeds } from '../../common/numbers';
import { Package } from '../package';

/** Breadth-first Pickings: fill the budget from the top, then trade up. */
export function breadthFirst(catalogue: Catalogue, control: Control): Package {
  const picked = new Package(catalogue);
  addBestWhileAnyFits(picked);
  while (!control.shouldStop() && replaceWorstOfBoundary(picked));
  return picked;
}

export function addBestWhileAnyFits(picked: Package): void {
  for (let item = picked.bestExternal(); item !== undefined; item = picked.bestExternal()) picked.add(item);
}

/** Goes through the boundary, worst first, and gives each place to a better item if one is valid there. */
function replaceWorstOfBoundary(picked: Package): boolean {
  const { score } = picked.catalogue;
  let replaced = false;
  for (const item of picked.items.reverse()) {
    if (!picked.isBoundary(item)) continue;
    picked.remove(item);
    const best = picked.bestExternal() ?? item;
    const isBetter = exceeds(score[best], score[item]);
    picked.add(isBetter ? best : item);
    replaced ||= isBetter;
  }
  return replaced;
}
