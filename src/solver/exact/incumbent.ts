import { sum, tidy } from '../../common/numbers';
import type { Catalogue } from '../catalogue';
import type { Control } from '../control';
import { Package } from '../package';
import { finish } from '../pickings/finish';
import type { Solution } from '../problem';
import { floorsUnmet, toSolution } from '../solution';
import { isConsistent, total, type Assignment } from './program';
import type { Steps } from './steps';

/** More than rounding can have moved a gain or a bound of this size. */
export const roundingIn = (gain: number): number => 1e-6 + 1e-10 * Math.abs(gain);

/** The best plan so far and the best bound so far, in the program's units. Reports each improvement. */
export class Incumbent {
  values: Assignment;
  gain = -Infinity;
  cost = Infinity;
  bound = Infinity;
  private solution = floorsUnmet('auto');
  private readonly worstGain: number;

  constructor(
    private readonly catalogue: Catalogue,
    readonly steps: Steps,
    private readonly control: Control,
    first: Package,
  ) {
    this.values = new Uint8Array(catalogue.size);
    this.worstGain = sum(steps.program.gain, (gain) => Math.min(0, gain));
    this.offer(first);
  }

  /** False until a plan meets the floors. */
  get exists(): boolean {
    return this.gain > -Infinity;
  }

  /** Gains that differ by less than this are the same. */
  get margin(): number {
    return this.steps.gainScale.resolution / 2;
  }

  /** No plan that gains less than this is of interest. */
  get needed(): number {
    return Math.max(this.gain, this.worstGain);
  }

  /** The least gain that counts as more. */
  get better(): number {
    return this.gain + (this.steps.gainScale.resolution === 1 ? 1 : this.margin);
  }

  /** The most cost that counts as less. */
  get cheaper(): number {
    return this.cost - this.steps.costScale.resolution;
  }

  get hasMostGain(): boolean {
    return this.bound < this.gain + this.margin;
  }

  /** Whether the caller has stopped the search, or has what it asked for. */
  readonly isEnough = (): boolean => {
    const { control, gain, bound } = this;
    return control.shouldStop() || (control.gap > 0 && gain >= bound - control.gap * Math.abs(bound));
  };

  /** The penalties that a plan can pay and still match the best so far. */
  allowanceUnder(bound: number): number {
    return bound - this.needed + roundingIn(bound);
  }

  isBeatenBy(gain: number, cost: number): boolean {
    return gain > this.gain + 1e-9 || (gain >= this.gain - 1e-9 && cost < this.cost);
  }

  offer(picked: Package): void {
    if (!picked.meetsFloors) return;
    const values = this.steps.toAssignment(picked.items);
    const gain = total(this.steps.program.gain, values);
    const cost = total(this.steps.program.cost, values);
    if (!this.isBeatenBy(gain, cost)) return;
    Object.assign(this, { values, gain, cost });
    this.solution = toSolution('auto', picked);
    this.control.report(this.result(false));
  }

  /** Returns whether the assignment is valid. */
  offerAssignment(values: Assignment): boolean {
    if (!isConsistent(this.steps.program, values)) return false;
    const picked = new Package(this.catalogue, this.steps.toItems(values));
    if (picked.room < 0 || !picked.meetsFloors) return false;
    this.offer(finish(picked));
    return true;
  }

  /** Takes note that no plan gains more than `bound`, unless it is one that was offered. */
  tighten(bound: number): void {
    const isWhole = this.steps.gainScale.resolution === 1;
    const safe = Math.max(this.gain, isWhole ? Math.floor(bound + roundingIn(bound)) : bound);
    if (safe >= this.bound) return;
    const isNews = this.bound - safe > 1e-6 * Math.abs(safe);
    this.bound = safe;
    if (isNews && this.exists) this.control.report(this.result(false));
  }

  result(optimal: boolean): Solution {
    if (!this.exists) return { ...this.solution, optimal };
    const { score } = this.solution;
    const bound = optimal || this.hasMostGain ? score : tidy(this.bound * this.steps.gainScale.unit);
    return { ...this.solution, optimal, bound: Number.isFinite(bound) ? bound : null };
  }
}
