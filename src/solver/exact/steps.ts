import type { Catalogue, Floor, Need } from '../catalogue';
import { commonUnit, noiseOf, sum } from '../../common/numbers';
import {
  notTaken,
  taken,
  type Assignment,
  type Implication,
  type Limit,
  type Program,
  type Constraint,
} from './program';

const NONE = -1;

/** How a program's numbers relate to the problem's. */
export interface Scale {
  /** One in the program is this much in the problem. */
  readonly unit: number;
  /** The least difference between two totals that counts: 1 where all values are whole. */
  readonly resolution: number;
}

/**
 * A problem as steps. Siblings form a ladder by rising cost, and an item's variable says "this rung or a
 * higher one". A prerequisite between two ladders then becomes one implication, which makes a tight program.
 */
export class Steps {
  readonly program: Program;
  readonly gainScale: Scale;
  readonly costScale: Scale;
  private readonly above: Int32Array;
  private readonly below: Int32Array;
  private readonly implications: Implication[] = [];
  private readonly rows: Constraint[] = [];

  constructor(private readonly catalogue: Catalogue) {
    const { size, score, cost, budget, groups } = catalogue;
    this.above = new Int32Array(size).fill(NONE);
    this.below = new Int32Array(size).fill(NONE);
    const placed = new Uint8Array(size);
    const otherGroups: (readonly number[])[] = [];
    for (const group of groups) {
      if (group.some((item) => placed[item])) otherGroups.push(group);
      else
        this.buildLadder(
          group.toSorted((a, b) => cost[a] - cost[b]),
          placed,
        );
    }
    for (const group of otherGroups) this.constrain(this.countOf(group, 1, new Map()), 1);
    for (let item = 0; item < size; item++) if (this.above[item] === NONE) this.encodeNeedsFrom(item);

    this.gainScale = scaleOf(score, 1e-7);
    this.costScale = scaleOf(cost, 1e-5);
    const room = Math.min(budget + noiseOf(budget) / 2, 2 * sum(cost, Number)) / this.costScale.unit;
    this.program = {
      gain: this.increments(score, this.gainScale),
      cost: this.increments(cost, this.costScale),
      budget: this.costScale.resolution === 1 ? Math.floor(room) : room,
      floors: catalogue.floors.map((floor) => this.limitOf(floor)),
      implications: this.implications,
      rows: this.rows,
    };
  }

  get isWhole(): boolean {
    return this.gainScale.resolution === 1 && this.costScale.resolution === 1;
  }

  toItems(values: Assignment): number[] {
    return this.catalogue.ranked.filter((item) => values[item] && !values[this.above[item]]);
  }

  toAssignment(items: readonly number[]): Assignment {
    const values = new Uint8Array(this.catalogue.size);
    for (const item of items) for (let rung = item; rung !== NONE; rung = this.below[rung]) values[rung] = 1;
    return values;
  }

  private buildLadder(rungs: readonly number[], placed: Uint8Array): void {
    rungs.forEach((item, height) => {
      placed[item] = 1;
      if (height === 0) return;
      const lower = rungs[height - 1];
      this.above[lower] = item;
      this.below[item] = lower;
      this.implications.push({ from: taken(item), to: taken(lower) });
    });
  }

  /** Walks down a ladder. A need that all higher rungs share binds the step; any other binds the item alone. */
  private encodeNeedsFrom(top: number): void {
    let shared = new Map<number, Need>();
    for (let item = top; item !== NONE; item = this.below[item]) {
      const sharedAbove = shared;
      shared = new Map();
      for (const need of this.catalogue.needsOf[item]) {
        const isShared =
          item === top ||
          need.options.some((option) =>
            sharedAbove.get(option)?.options.every((o) => need.options.includes(o)),
          );
        if (isShared && this.below[item] !== NONE) shared.set(need.options[0], need);
        if (isShared && this.isTopOfLadder(need.options)) {
          this.implications.push({ from: taken(item), to: taken(need.options[0]) });
        } else {
          const terms = isShared ? new Map([[item, 1]]) : this.countOf([item], 1, new Map());
          this.constrain(this.countOf(need.options, -1, terms), 0);
        }
      }
    }
  }

  private isTopOfLadder(items: readonly number[]): boolean {
    return items.length > 0 && items.every((item, i) => this.above[item] === (items[i + 1] ?? NONE));
  }

  /** Adds to `terms` how many of the items are chosen. An item is chosen when its step is the last one taken. */
  private countOf(items: readonly number[], sign: number, terms: Map<number, number>): Map<number, number> {
    const add = (step: number, weight: number) => terms.set(step, (terms.get(step) ?? 0) + weight);
    for (const item of items) {
      add(item, sign);
      if (this.above[item] !== NONE) add(this.above[item], -sign);
    }
    return terms;
  }

  private constrain(terms: Map<number, number>, limit: number): void {
    const used = [...terms].filter(([, weight]) => weight !== 0).sort((a, b) => b[1] - a[1]);
    const variables = used.map(([step]) => step);
    const weights = used.map(([, weight]) => weight);
    const form = used.length > 2 ? '' : `${weights.join()}<=${limit}`;
    if (form === '1,-1<=0') this.implications.push({ from: taken(variables[0]), to: taken(variables[1]) });
    else if (form === '1,1<=1')
      this.implications.push({ from: taken(variables[0]), to: notTaken(variables[1]) });
    else if (used.length > 0) this.rows.push({ variables, weights, limit });
  }

  private limitOf({ shares, least }: Floor): Limit {
    const scale = scaleOf(shares, 1e-7);
    const limit = -least / scale.unit;
    return {
      amounts: this.increments(shares, scale).map((amount) => 0 - amount),
      limit: scale.resolution === 1 ? Math.floor(limit) : limit,
    };
  }

  private increments(amounts: readonly number[], { unit, resolution }: Scale): number[] {
    const scaled = amounts.map((amount) => (resolution === 1 ? Math.round(amount / unit) : amount / unit));
    return scaled.map((amount, item) => amount - (this.below[item] === NONE ? 0 : scaled[this.below[item]]));
  }
}

/** Whole numbers where possible, as they make proofs exact and short. Otherwise the largest value is 1,000. */
function scaleOf(amounts: readonly number[], shareOfLargest: number): Scale {
  const unit = commonUnit(amounts);
  if (unit !== undefined) return { unit, resolution: 1 };
  const largest = amounts.reduce((most, amount) => Math.max(most, Math.abs(amount)), 0);
  return { unit: largest / 1000, resolution: 1000 * shareOfLargest };
}
