import { relax, type Relaxation } from '../bound/relaxation';
import { roundingIn, type Incumbent } from '../incumbent';
import { opposite, total, type Assignment } from '../program';
import { likelierBranch } from './choice';
import { coreOf, expand, type Core } from './core';
import { reachAtNode, workAtNode, type Effort } from './effort';
import { ruleOut, SHALLOW_PROBES, withExcluded } from './fixing';
import { sweep } from './sweep';

/** What the decisions on the way to a core add up to. */
interface Path {
  readonly gain: number;
  readonly cost: number;
  toWhole(values: Assignment): Assignment;
}

const START: Path = { gain: 0, cost: 0, toWhole: (values) => values };

const extend = (path: Path, core: Core): Path => ({
  gain: path.gain + core.fixedGain,
  cost: path.cost + core.fixedCost,
  toWhole: (values) => path.toWhole(expand(core, values)),
});

/**
 * Depth-first branch and bound. Each node is a core: it is relaxed again from its parent's flow, which settles
 * more of it, and is then swept if that is easy, or else split on one variable.
 */
export class Branching {
  private target = -Infinity;

  constructor(
    private readonly best: Incumbent,
    private readonly effort: Effort,
    private workLeft: number,
  ) {}

  /** Offers the core's best plan, unless that gains less than `target`. Returns false if it gave up. */
  search(core: Core, target: number): boolean {
    this.target = target;
    return this.visit(core, START);
  }

  private visit(core: Core | undefined, above: Path): boolean {
    const { best } = this;
    if (!core || core.budget < 0) return true;
    if (this.workLeft <= 0 || best.isEnough()) return false;
    const path = extend(above, core);
    if (core.gain.length === 0) {
      this.offer(core, new Uint8Array(), path);
      return true;
    }
    const needed = Math.max(this.target, best.needed);
    const cutoff = needed - path.gain - roundingIn(needed);
    const relaxation = relax(core, { shouldStop: best.isEnough, cutoff, start: core });
    this.workLeft -= workAtNode(core, relaxation.cuts);
    for (const { vertex } of relaxation.solution) {
      const isPromising =
        path.gain + vertex.gain >= best.gain - best.margin && vertex.excess.every((amount) => amount <= 0);
      if (isPromising) this.offer(core, new Uint8Array(vertex.values), path);
    }
    if (this.allowanceFor(relaxation, path) < 0) return true;

    // Where no plan can gain more than the best, only a cheaper one is of use.
    const budget = best.cheaper - path.cost;
    const canGainMore = path.gain + relaxation.bound + roundingIn(needed) >= best.better;
    return canGainMore || budget >= core.budget
      ? this.divide(relaxation, path)
      : this.visit({ ...core, budget }, above);
  }

  private divide(relaxation: Relaxation, path: Path): boolean {
    const allowance = this.allowanceFor(relaxation, path);
    const excluded = ruleOut(relaxation, allowance, SHALLOW_PROBES);
    const rest = coreOf(relaxation, allowance, excluded);
    if (!rest || this.isSwept(rest, path)) return true;

    const literal = likelierBranch(relaxation, excluded);
    if (literal === undefined) return this.visit(rest, path);
    return [opposite(literal), literal].every((barred) => {
      const flags = withExcluded(relaxation.network, [barred], excluded);
      return this.visit(coreOf(relaxation, this.allowanceFor(relaxation, path), flags), path);
    });
  }

  /** What a plan may pay in penalties, if it is to gain more than the best or as much for less. */
  private allowanceFor({ bound, prices, program }: Relaxation, path: Path): number {
    const { best } = this;
    const unspent = Math.max(0, path.cost + program.budget - best.cheaper);
    const needed = best.exists ? Math.min(best.better, best.gain + prices[0] * unspent) : best.needed;
    const most = path.gain + bound;
    return most - Math.max(this.target, needed) + roundingIn(most);
  }

  private isSwept(core: Core, path: Path): boolean {
    const outcome = sweep(core, reachAtNode(core, this.effort));
    return outcome === 'no-plan' || (outcome !== 'too-hard' && this.offer(core, outcome, extend(path, core)));
  }

  /** Returns false for a plan that would be the best so far, but is not valid. */
  private offer({ gain, cost }: Core, values: Assignment, path: Path): boolean {
    const isBetter = this.best.isBeatenBy(path.gain + total(gain, values), path.cost + total(cost, values));
    return !isBetter || this.best.offerAssignment(path.toWhole(values));
  }
}
