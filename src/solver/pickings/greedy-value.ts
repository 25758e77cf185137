import type { Catalogue } from '../catalogue';
import type { Control } from '../control';
import { exceeds } from '../../common/numbers';
import { Package } from '../package';
import { Bundler } from './bundler';
import { SetQueue, totalsOf, valueOf, type QueuedSet } from './set-queue';

/** Greedy-value Pickings: add whole sets, an item with all it requires, by score per cost. */
export function greedyValue(catalogue: Catalogue, control: Control): Package {
  const picked = new Package(catalogue);
  const bundler = new Bundler(catalogue);
  const queue = queueEverySet(picked, bundler, control);

  for (let best = queue.pop(); best && !control.shouldStop(); best = queue.pop()) {
    const items = picked.has(best.root) ? undefined : bundler.bundle(best.root, picked);
    if (!items) continue;
    if (exceeds(valueOf(best), valueOf(totalsOf(items, catalogue)))) {
      // What was added since has closed the cheap way to meet an any-of entry.
      queue.enqueue(best.root, items);
      continue;
    }
    for (const item of items) picked.add(item);
    queue.takeOut(items);
  }
  return picked;
}

/** An item with one prerequisite builds on that one's set, so a long chain is not walked once per link. */
function queueEverySet(empty: Package, bundler: Bundler, control: Control): SetQueue {
  const { ranked, needsOf, cost } = empty.catalogue;
  const queue = new SetQueue(empty.catalogue);
  const setOf = new Map<number, QueuedSet | undefined>();
  const solePrerequisiteOf = (item: number) =>
    needsOf[item].length === 1 ? bundler.cheapestFirst(needsOf[item][0]).at(0) : undefined;

  for (const last of ranked) {
    if (control.shouldStop()) break;
    const chain: number[] = [];
    let link: number | undefined = last;
    for (; link !== undefined && !setOf.has(link); link = solePrerequisiteOf(link)) {
      setOf.set(link, undefined);
      chain.push(link);
    }
    for (const item of chain.reverse()) {
      const prerequisite = solePrerequisiteOf(item);
      const base = prerequisite === undefined ? undefined : setOf.get(prerequisite);
      const items = base ? [item] : bundler.bundle(item, empty);
      if (!items || (base && base.cost + cost[item] > empty.room)) continue;
      setOf.set(item, queue.enqueue(item, items, base));
    }
  }
  return queue;
}
