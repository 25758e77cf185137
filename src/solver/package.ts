import type { Catalogue, Need } from './catalogue';
import { MinTree } from './min-tree';
import { noiseOf, sum } from '../common/numbers';

export const NOBODY = -1;

/** The set A of the paper. It keeps `external(A)` current as items come and go. */
export class Package {
  private spent = 0;
  private roundingError = 0;
  /** For each floor, how far the chosen shares are above it. */
  private readonly surplus: number[];
  private readonly chosen: Uint8Array;
  /** For each need, how many chosen items meet it. */
  private readonly support: Int32Array;
  /** For each item, its unmet needs plus its groups that are taken. */
  private readonly obstacles: Int32Array;
  private readonly holders: Int32Array;
  /** The costs of the items with no obstacle, by rank. */
  private readonly available: MinTree;

  constructor(
    readonly catalogue: Catalogue,
    items: Iterable<number> = [],
  ) {
    this.surplus = catalogue.floors.map(({ least }) => -least);
    this.chosen = new Uint8Array(catalogue.size);
    this.support = new Int32Array(catalogue.needCount);
    this.obstacles = new Int32Array(catalogue.size);
    this.holders = new Int32Array(catalogue.groups.length).fill(NOBODY);
    this.available = new MinTree(catalogue.size);
    catalogue.needsOf.forEach((needs, item) => this.obstruct(item, needs.length));
    for (const item of items) this.add(item);
  }

  /** The chosen items, best first. */
  get items(): number[] {
    return this.catalogue.ranked.filter((item) => this.chosen[item]);
  }

  get score(): number {
    return sum(this.items, (item) => this.catalogue.score[item]);
  }

  /** What is left of the budget; below zero when it is overspent. */
  get room(): number {
    const { budget } = this.catalogue;
    return budget - (this.spent + this.roundingError) + noiseOf(budget) / 2;
  }

  get meetsFloors(): boolean {
    return this.surplus.every((amount) => amount >= 0);
  }

  /** Whether no floor would be missed, or missed by more, with `next` in the place of `item`. Either may be nobody. */
  keepsFloors(item: number, next: number): boolean {
    return this.catalogue.floors.every(({ shares }, floor) => {
      const change = (next === NOBODY ? 0 : shares[next]) - (item === NOBODY ? 0 : shares[item]);
      return change >= 0 || this.surplus[floor] + change >= 0;
    });
  }

  has(item: number): boolean {
    return this.chosen[item] === 1;
  }

  isMet(need: Need): boolean {
    return this.support[need.index] > 0;
  }

  /** A chosen item that is incompatible with this one. */
  rivalOf(item: number, except = NOBODY): number | undefined {
    for (const group of this.catalogue.groupsOf[item]) {
      const holder = this.holders[group];
      if (holder !== NOBODY && holder !== item && holder !== except) return holder;
    }
    return undefined;
  }

  /** The best item of `external(A)`: outside, its prerequisites in, compatible and within budget. */
  bestExternal(): number | undefined {
    const place = this.available.firstAtMost(this.room);
    return place === undefined ? undefined : this.catalogue.ranked[place];
  }

  /** Whether the item is in `boundary(A)`, or would be with `substitute` chosen too. */
  isBoundary(item: number, substitute = NOBODY): boolean {
    return this.catalogue.meets[item].every(
      (need) => !this.has(need.owner) || this.support[need.index] > 1 || need.options.includes(substitute),
    );
  }

  /** Whether prerequisites, compatibility, budget and floors all hold with `next` in the place of `item`. */
  canSwap(item: number, next: number): boolean {
    const { cost, needsOf } = this.catalogue;
    return (
      !this.has(next) &&
      cost[next] - cost[item] <= this.room &&
      this.rivalOf(next, item) === undefined &&
      needsOf[next].every((need) => this.support[need.index] > (need.options.includes(item) ? 1 : 0)) &&
      this.isBoundary(item, next) &&
      this.keepsFloors(item, next)
    );
  }

  /** Adds an item that has no rival. Prerequisites and budget are the caller's to keep. */
  add(item: number): void {
    this.move(item, 1);
  }

  remove(item: number): void {
    this.move(item, -1);
  }

  private move(item: number, direction: 1 | -1): void {
    const { cost, floors, groups, groupsOf, meets } = this.catalogue;
    const adding = direction === 1;
    this.chosen[item] = adding ? 1 : 0;
    this.spend(direction * cost[item]);
    for (let floor = 0; floor < floors.length; floor++)
      this.surplus[floor] += direction * floors[floor].shares[item];
    this.obstruct(item, direction);
    for (const group of groupsOf[item]) {
      this.holders[group] = adding ? item : NOBODY;
      for (const member of groups[group]) this.obstruct(member, direction);
    }
    for (const need of meets[item]) {
      this.support[need.index] += direction;
      if (this.support[need.index] === (adding ? 1 : 0)) this.obstruct(need.owner, -direction);
    }
  }

  /** Neumaier's sum: thousands of decimal costs come and go without drift. */
  private spend(amount: number): void {
    const total = this.spent + amount;
    this.roundingError +=
      Math.abs(this.spent) >= Math.abs(amount) ? this.spent - total + amount : amount - total + this.spent;
    this.spent = total;
  }

  private obstruct(item: number, change: number): void {
    const { cost, rank } = this.catalogue;
    this.obstacles[item] += change;
    this.available.set(rank[item], this.obstacles[item] === 0 ? cost[item] : Infinity);
  }
}
