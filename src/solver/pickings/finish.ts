import { exceeds } from '../../common/numbers';
import { NOBODY, type Package } from '../package';

/** Our addition to the paper: leave nothing useless in the package, and nothing useful within reach. */
export function finish(picked: Package): Package {
  do dropUseless(picked);
  while (addGainingExternals(picked) || swapToBetterSiblings(picked));
  return picked;
}

/** Drops the items that add nothing and support nothing, and then those that only supported them. */
function dropUseless(picked: Package): void {
  const { score, needsOf } = picked.catalogue;
  const suspects = picked.items;
  for (let item = suspects.pop(); item !== undefined; item = suspects.pop()) {
    if (!picked.has(item) || score[item] > 0 || !picked.isBoundary(item)) continue;
    if (!picked.keepsFloors(item, NOBODY)) continue;
    picked.remove(item);
    for (const need of needsOf[item]) for (const option of need.options) suspects.push(option);
  }
}

function addGainingExternals(picked: Package): boolean {
  let added = false;
  for (let item = picked.bestExternal(); item !== undefined; item = picked.bestExternal()) {
    if (picked.catalogue.score[item] <= 0 || !picked.keepsFloors(NOBODY, item)) break;
    picked.add(item);
    added = true;
  }
  return added;
}

function swapToBetterSiblings(picked: Package): boolean {
  const { score, cost, rank, groups, groupsOf, needsOf, meets } = picked.catalogue;
  // Of two siblings that score and cost the same, the one listed first is the lower level.
  const isBetter = (a: number, b: number) =>
    exceeds(score[a], score[b]) ||
    (score[a] >= score[b] && (cost[a] - cost[b] || a - b) < 0 && cost[a] <= cost[b]);

  let swapped = false;
  const waiting = picked.items.reverse();
  for (let item = waiting.pop(); item !== undefined; item = waiting.pop()) {
    if (!picked.has(item)) continue;
    let best: number | undefined;
    for (const group of groupsOf[item]) {
      for (const sibling of groups[group]) {
        const leads = best === undefined || rank[sibling] < rank[best];
        if (leads && isBetter(sibling, item) && picked.canSwap(item, sibling)) best = sibling;
      }
    }
    if (best === undefined) continue;
    picked.remove(item);
    picked.add(best);
    swapped = true;
    // A swap may free its neighbours. Following them now spares a long chain one pass per link.
    for (const need of meets[best]) waiting.push(need.owner);
    for (const need of needsOf[item]) for (const option of need.options) waiting.push(option);
  }
  return swapped;
}
