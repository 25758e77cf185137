import { optionsOf, toleranceOf, type Problem } from './problem';

/** One entry of an item's `requires`. */
export interface Need {
  readonly index: number;
  readonly owner: number;
  readonly options: readonly number[];
}

/** The chosen items' shares must add up to `least`, which allows for rounding. */
export interface Floor {
  readonly shares: readonly number[];
  readonly least: number;
}

/** A problem with its items numbered and its relations indexed both ways. */
export class Catalogue {
  readonly size: number;
  readonly budget: number;
  readonly ids: readonly string[];
  readonly score: readonly number[];
  readonly cost: readonly number[];
  readonly floors: readonly Floor[];
  readonly groups: readonly (readonly number[])[];
  readonly groupsOf: number[][];
  readonly needsOf: Need[][];
  /** For each item, the needs that it can meet. */
  readonly meets: Need[][];
  readonly needCount: number;
  /** All items, best first: by score, then lower cost, then id. */
  readonly ranked: readonly number[];
  /** Each item's place in `ranked`. */
  readonly rank: Int32Array;

  constructor({ items, budget, incompatible = [], floors = [] }: Problem) {
    this.size = items.length;
    this.budget = budget;
    this.ids = items.map((item) => item.id);
    this.score = items.map((item) => item.score);
    this.cost = items.map((item) => item.cost);
    this.floors = floors.map((floor, index) => ({
      shares: items.map((item) => item.shares?.[index] ?? 0),
      least: floor - toleranceOf(floor) / 2,
    }));
    const numbers = new Map(this.ids.map((id, item) => [id, item]));
    const numbered = (ids: readonly string[]) =>
      ids.map((id) => numbers.get(id) ?? unknown(id)).filter(firstOfItsKind(ids.length));

    this.groups = incompatible.map(numbered);
    this.groupsOf = items.map(() => []);
    this.groups.forEach((members, group) => members.forEach((item) => this.groupsOf[item].push(group)));

    let count = 0;
    this.meets = items.map(() => []);
    this.needsOf = items.map(({ requires = [] }, owner) =>
      requires
        .map((entry) => numbered(optionsOf(entry)))
        .filter((options) => !options.includes(owner))
        .map((options) => ({ index: count++, owner, options })),
    );
    this.needCount = count;
    for (const needs of this.needsOf) {
      for (const need of needs) for (const option of need.options) this.meets[option].push(need);
    }

    const { score, cost, ids } = this;
    this.ranked = items
      .map((_, item) => item)
      .sort((a, b) => score[b] - score[a] || cost[a] - cost[b] || (ids[a] < ids[b] ? -1 : 1));
    this.rank = new Int32Array(this.size);
    this.ranked.forEach((item, place) => (this.rank[item] = place));
  }

  /** Orders items or sets that are worth the same: lower cost first, then id. */
  breakTie(a: number, b: number): number {
    return this.cost[a] - this.cost[b] || (this.ids[a] < this.ids[b] ? -1 : 1);
  }
}

function unknown(id: string): never {
  throw new Error(`The problem refers to "${id}", which is not one of its items.`);
}

/** A filter that drops repeats. Short lists, the usual case, are not worth a set. */
function firstOfItsKind(length: number): (item: number, index: number, all: number[]) => boolean {
  if (length <= 16) return (item, index, all) => all.indexOf(item) === index;
  const seen = new Set<number>();
  return (item) => seen.size < seen.add(item).size;
}
