import TinyQueue from 'tinyqueue';
import type { Catalogue } from '../catalogue';
import { sum } from '../../common/numbers';

export interface Totals {
  score: number;
  cost: number;
}

/** An item and all that it requires: some items of its own, on top of those of `base`. */
export interface QueuedSet extends Totals {
  readonly root: number;
  readonly own: Totals;
  readonly base: QueuedSet | undefined;
  readonly builtOn: QueuedSet[];
  /** Rises with each set made, so a set comes after its base. */
  readonly serial: number;
  /** The round of its last rescoring. Heap entries from before are outdated. */
  round: number;
  popped: boolean;
}

interface Entry {
  readonly set: QueuedSet;
  readonly round: number;
  readonly value: number;
  readonly cost: number;
}

export const totalsOf = (items: readonly number[], { score, cost }: Catalogue): Totals => ({
  score: sum(items, (item) => score[item]),
  cost: sum(items, (item) => cost[item]),
});

/** Score per cost. A free set comes before all others, and stays finite so that it can be compared. */
export const valueOf = ({ score, cost }: Totals) => (cost > 0 ? score / cost : Number.MAX_VALUE);

const isCurrent = ({ set, round }: Entry) => round === set.round;

/** The priority queue Q of the paper. It offers only sets that gain something. */
export class SetQueue {
  private heap: TinyQueue<Entry>;
  private readonly setsWith: QueuedSet[][];
  private serial = 0;
  private round = 0;

  constructor(private readonly catalogue: Catalogue) {
    this.setsWith = catalogue.ids.map(() => []);
    this.heap = this.heapOf([]);
  }

  enqueue(root: number, items: readonly number[], base?: QueuedSet): QueuedSet {
    const own = totalsOf(items, this.catalogue);
    const serial = this.serial++;
    const set = { root, own, base, builtOn: [], serial, score: 0, cost: 0, round: 0, popped: false };
    for (const item of items) this.setsWith[item].push(set);
    base?.builtOn.push(set);
    this.rescore(set);
    return set;
  }

  pop(): QueuedSet | undefined {
    for (let entry = this.heap.pop(); entry; entry = this.heap.pop()) {
      if (!isCurrent(entry)) continue;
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
        set.own.score -= score[item];
        set.own.cost -= cost[item];
        changed.add(set);
      }
    }

    this.round++;
    const stale = [...changed].sort((a, b) => b.serial - a.serial);
    for (let set = stale.pop(); set; set = stale.pop()) {
      if (set.round === this.round) continue;
      this.rescore(set);
      for (const larger of set.builtOn) stale.push(larger);
    }
    if (this.heap.length > 2 * this.serial) this.heap = this.heapOf(this.heap.data.filter(isCurrent));
  }

  private rescore(set: QueuedSet): void {
    const round = (set.round = this.round);
    set.score = set.own.score + (set.base?.score ?? 0);
    set.cost = set.own.cost + (set.base?.cost ?? 0);
    if (!set.popped && set.score > 0) this.heap.push({ set, round, value: valueOf(set), cost: set.cost });
  }

  private heapOf(entries: Entry[]): TinyQueue<Entry> {
    const { ids } = this.catalogue;
    return new TinyQueue(
      entries,
      (a, b) => b.value - a.value || a.cost - b.cost || (ids[a.set.root] < ids[b.set.root] ? -1 : 1),
    );
  }
}
