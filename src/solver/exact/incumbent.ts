import type { Catalogue } from '../catalogue';
import type { Control } from '../control';
import { tidy } from '../../common/numbers';
import { Package } from '../package';
import { finish } from '../pickings/finish';
import type { Solution } from '../problem';
import { floorsUnmet, toSolution } from '../solution';
import { isConsistent, total, type Assignment } from './program';
import type { Steps } from './steps';

/** The best plan so far and the best bound so far, in the program's units. Reports each improvement. */
export class Incumbent {
  values: Assignment;
  gain = -Infinity;
  cost = Infinity;
  bound = Infinity;
  private solution = floorsUnmet('auto');

  constructor(
    private readonly catalogue: Catalogue,
    private readonly steps: Steps,
    private readonly control: Control,
    first: Package,
  ) {
    this.values = new Uint8Array(catalogue.size);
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

  get hasMostGain(): boolean {
    return this.bound < this.gain + this.margin;
  }

  /** Whether the caller has stopped the search, or has what it asked for. */
  readonly isEnough = (): boolean =>
    this.control.shouldStop() ||
    (this.control.gap > 0 &&
      this.bound - this.gain <= this.control.gap * Math.abs(this.gain > 0 ? this.bound : this.gain) &&
      this.exists);

  offer(picked: Package): void {
    if (!picked.meetsFloors) return;
    const values = this.steps.toAssignment(picked.items);
    const gain = total(this.steps.program.gain, values);
    const cost = total(this.steps.program.cost, values);
    if (gain < this.gain - 1e-9 || (gain <= this.gain + 1e-9 && cost >= this.cost)) return;
    Object.assign(this, { values, gain, cost });
    this.solution = toSolution('auto', picked);
    this.control.report(this.result(false));
  }

  /** The package of an assignment, if that is valid. */
  packageOf(values: Assignment): Package | undefined {
    if (!isConsistent(this.steps.program, values)) return undefined;
    const picked = new Package(this.catalogue, this.steps.toItems(values));
    return picked.room >= 0 && picked.meetsFloors ? picked : undefined;
  }

  /** Returns whether the assignment is valid. */
  offerAssignment(values: Assignment): boolean {
    const picked = this.packageOf(values);
    if (picked) this.offer(finish(picked));
    return picked !== undefined;
  }

  /** Takes note that no plan gains more than `bound`, unless it is one that was offered. */
  tighten(bound: number): void {
    const isWhole = this.steps.gainScale.resolution === 1;
    const safe = Math.max(this.gain, isWhole ? Math.floor(bound + 1e-6 + 1e-10 * Math.abs(bound)) : bound);
    if (safe >= this.bound) return;
    const isNews = safe < this.bound * (1 - 1e-6);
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
