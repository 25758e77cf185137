import type { Catalogue } from '../catalogue';
import type { Control } from '../control';
import { Package } from '../package';
import { addBestWhileAnyFits } from './breadth-first';
import { Bundler } from './bundler';

/** Top-down Pickings: start from the ideal set, then make it honour its prerequisites. */
export function topDown(catalogue: Catalogue, control: Control): Package {
  const bundler = new Bundler(catalogue);
  const draft = bestSetIgnoringPrerequisites(catalogue);
  // The part of the draft that has been examined. It is valid at all times.
  const kept = new Package(catalogue);
  const unexamined = draft.items;

  for (let item = unexamined.shift(); item !== undefined; item = unexamined.shift()) {
    if (control.shouldStop()) break;
    if (!draft.has(item) || kept.has(item)) continue;
    const needed = bundler.bundle(item, kept, draft) ?? bundler.bundle(item, kept);
    if (needed && bringIn(needed, draft, kept, unexamined)) for (const member of needed) kept.add(member);
    else draft.remove(item);
  }
  addBestWhileAnyFits(kept);
  return kept;
}

/** Puts `needed` in the draft, evicting unexamined boundary items, worst first. Undoes it all on failure. */
function bringIn(needed: readonly number[], draft: Package, kept: Package, unexamined: number[]): boolean {
  const lacking = needed.filter((item) => !draft.has(item));
  const evicted: number[] = [];
  const evict = (item: number) => {
    draft.remove(item);
    evicted.push(item);
  };
  for (const item of lacking) {
    for (let rival = draft.rivalOf(item); rival !== undefined; rival = draft.rivalOf(item)) evict(rival);
    draft.add(item);
  }

  const staying = new Set(needed);
  const isWaiting = (item: number) => draft.has(item) && !kept.has(item);
  while (draft.room < 0) {
    const worst = unexamined.findLast(
      (item) => isWaiting(item) && !staying.has(item) && draft.isBoundary(item),
    );
    if (worst === undefined) {
      for (const item of lacking) draft.remove(item);
      for (const item of evicted) draft.add(item);
      return false;
    }
    evict(worst);
  }
  while (unexamined.length > 0 && !isWaiting(unexamined[unexamined.length - 1])) unexamined.pop();
  return true;
}

/** A knapsack heuristic, as in the paper: the better of filling by score and by score per cost. */
function bestSetIgnoringPrerequisites(catalogue: Catalogue): Package {
  const { score, cost, ranked } = catalogue;
  const gaining = ranked.filter((item) => score[item] > 0);
  const byValue = gaining.toSorted(
    (a, b) => score[b] * cost[a] - score[a] * cost[b] || catalogue.breakTie(a, b),
  );
  const [first, second] = [gaining, byValue].map((order) => fillInOrder(catalogue, order));
  return second.score > first.score ? second : first;
}

function fillInOrder(catalogue: Catalogue, order: readonly number[]): Package {
  const { score, cost } = catalogue;
  const set = new Package(catalogue);
  for (const item of order) {
    const rival = set.rivalOf(item);
    if (rival === undefined) {
      if (cost[item] <= set.room) set.add(item);
    } else if (
      score[item] > score[rival] &&
      cost[item] - cost[rival] <= set.room &&
      set.rivalOf(item, rival) === undefined
    ) {
      set.remove(rival);
      set.add(item);
    }
  }
  return set;
}
