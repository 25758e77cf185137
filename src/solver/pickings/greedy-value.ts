import TinyQueue from 'tinyqueue';
import type { Catalogue } from '../catalogue';
import type { Control } from '../control';
import { exceeds, sum } from '../numbers';
import { Package } from '../package';
import { Bundler } from './bundler';

/** Greedy-value Pickings: add whole sets, an item with all it requires, by score per cost. */
export function greedyValue(catalogue: Catalogue, control: Control): Package {
  const picked = new Package(catalogue);
  const bundler = new Bundler(catalogue);
  const queue = new SetQueue(catalogue);
  for (const item of catalogue.ranked) {
    if (control.shouldStop()) break;
    queue.enqueue(item, bundler.bundle(item, picked));
  }

  for (let best = queue.pop(); best; best = queue.pop()) {
    const items = picked.has(best.root) ? undefined : bundler.bundle(best.root, picked);
    if (!items) continue;
    if (exceeds(valueOf(best), valueOf(totalsOf(items, catalogue)))) {
      // What was added since has closed the cheap way to meet an any-of entry.
      queue.enqueue(best.root, items);
      continue;
    }
    for (const item of items) picked.add(item);
    if (control.shouldStop()) break;
    queue.takeOut(items);
  }
  return picked;
}

interface Totals {
  score: number;
  cost: number;
}

interface QueuedSet extends Totals {
  readonly root: number;
  /** Counts the rescorings, which leave outdated entries in the heap. */
  revision: number;
  popped: boolean;
}

interface Entry {
  readonly set: QueuedSet;
  readonly revision: number;
  readonly value: number;
  readonly cost: number;
}

const totalsOf = (items: readonly number[], { score, cost }: Catalogue): Totals => ({
  score: sum(items, (item) => score[item]),
  cost: sum(items, (item) => cost[item]),
});

/** Score per cost. A free set comes before all others, and stays finite so that it can be compared. */
const valueOf = ({ score, cost }: Totals) => (cost > 0 ? score / cost : Number.MAX_VALUE);

/** The priority queue Q of the paper. It holds only sets that gain something. */
class SetQueue {
  private readonly heap: TinyQueue<Entry>;
  private readonly setsWith: QueuedSet[][];

  constructor(private readonly catalogue: Catalogue) {
    const { ids } = catalogue;
    this.setsWith = ids.map(() => []);
    this.heap = new TinyQueue<Entry>(
      [],
      (a, b) => b.value - a.value || a.cost - b.cost || (ids[a.set.root] < ids[b.set.root] ? -1 : 1),
    );
  }

  enqueue(root: number, items: readonly number[] | undefined): void {
    if (!items) return;
    const { score, cost } = totalsOf(items, this.catalogue);
    const set = { root, score, cost, revision: 0, popped: false };
    for (const item of items) this.setsWith[item].push(set);
    this.rescore(set);
  }

  pop(): QueuedSet | undefined {
    for (let entry = this.heap.pop(); entry; entry = this.heap.pop()) {
      if (entry.revision !== entry.set.revision) continue;
      entry.set.popped = true;
      return entry.set;
    }
    return undefined;
  }

  /** Takes added items out of the queued sets, along with their rivals, which can no longer be added. */
  takeOut(added: readonly number[]): void {
    const { score, cost, groups, groupsOf } = this.catalogue;
    const changed = new Set<QueuedSet>();
    for (const item of added.flatMap((item) => [item, ...groupsOf[item].flatMap((group) => groups[group])])) {
      for (const set of this.setsWith[item].splice(0)) {
        set.popped ||= set.root === item;
        set.score -= score[item];
        set.cost -= cost[item];
        changed.add(set);
      }
    }
    for (const set of changed) this.rescore(set);
  }

  private rescore(set: QueuedSet): void {
    const revision = ++set.revision;
    if (!set.popped && set.score > 0) this.heap.push({ set, revision, value: valueOf(set), cost: set.cost });
  }
}
