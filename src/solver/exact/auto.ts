import { sum } from '../../common/numbers';
import type { Catalogue } from '../catalogue';
import type { Control } from '../control';
import { pick } from '../pickings';
import { finish } from '../pickings/finish';
import type { Solution } from '../problem';
import { toSolution } from '../solution';
import { anneal } from './anneal';
import { withoutImpossibleSteps } from './impossible';
import { coreOf, type Core } from './core';
import { loadHighs, runHighs } from './highs';
import { Incumbent } from './incumbent';
import type { Assignment } from './program';
import { relax, type Relaxation } from './relaxation';
import { complete } from './rounding';
import { Steps } from './steps';
import { sweep, type Effort } from './sweep';

/** The states that sweeps may make before HiGHS takes over: about what its start would cost, which is quadratic. */
const sweepEffort = (size: number): Effort => ({ states: 150_000 + 400 * size + size ** 2 / 30 });

/** Larger weights would strain HiGHS's tolerances. */
const MAX_WEIGHT = 2000;

/** The best package, proven; or, if stopped first, the best so far with a bound. */
export async function auto(
  catalogue: Catalogue,
  control: Control,
  effort = sweepEffort(catalogue.size),
): Promise<Solution> {
  const first = pick('bf', catalogue, control);
  if (first.meetsFloors) control.report(toSolution('auto', first));
  const steps = new Steps(catalogue);
  const best = new Incumbent(catalogue, steps, control, first);

  const relaxation = relax(withoutImpossibleSteps(steps.program), best.isEnough);
  best.tighten(relaxation.bound);
  const rounded = best.packageOf(complete(relaxation));
  if (rounded) best.offer(finish(rounded));
  if (best.exists && sweepWideningCores(relaxation, best, effort)) return best.result(true);

  for (const name of ['gv', 'td'] as const) {
    if (!best.hasMostGain && !best.isEnough()) best.offer(pick(name, catalogue, control));
  }
  if (best.exists && !best.hasMostGain) improveByAnnealing(relaxation, best);
  try {
    const proven = await proveWithHighs(relaxation, best, steps, effort);
    return best.result(proven);
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    const warning = `The exact solver (WebAssembly) could not run, so this is the best that the Pickings solvers and a quick search found. Cause: ${cause}`;
    return { ...best.result(false), warning };
  }
}

/** The penalties that a plan can pay and still match the best so far, with a little over for rounding. */
const allowanceFor = (relaxation: Relaxation, best: Incumbent) =>
  relaxation.bound -
  Math.max(best.gain, -sum(relaxation.program.gain, Math.abs)) +
  1e-6 +
  1e-10 * Math.abs(relaxation.bound);

/** Searches the plans nearest the bound first, since each better plan narrows what is left. True if proven. */
function sweepWideningCores(relaxation: Relaxation, best: Incumbent, effort: Effort): boolean {
  for (
    let tried = Math.max(allowanceFor(relaxation, best) / 64, 2 * best.margin);
    !best.isEnough();
    tried *= 4
  ) {
    const allowance = Math.min(tried, allowanceFor(relaxation, best));
    const core = coreOf(relaxation, allowance);
    const outcome = core ? sweep(core, effort) : 'no-plan';
    if (outcome === 'too-hard') return false;
    if (core && outcome !== 'no-plan' && !best.offerAssignment(core.expand(outcome))) return false;
    if (allowance >= allowanceFor(relaxation, best)) return true;
    best.tighten(relaxation.bound - allowance);
  }
  return false;
}

function improveByAnnealing(relaxation: Relaxation, best: Incumbent): void {
  const core = best.isEnough() ? undefined : coreOf(relaxation, allowanceFor(relaxation, best));
  if (core)
    best.offerAssignment(
      core.expand(anneal(core, core.restrict(best.values), relaxation.price, best.isEnough)),
    );
}

async function proveWithHighs(
  relaxation: Relaxation,
  best: Incumbent,
  steps: Steps,
  effort: Effort,
): Promise<boolean> {
  if (best.hasMostGain) return proveLeastCost(relaxation, best, steps, effort);
  const allowance = allowanceFor(relaxation, best);
  if (best.isEnough()) return false;
  const core = coreOf(relaxation, allowance);
  if (!core) return true;

  // A plan as good as the best so far leaves under `weight` of the budget unspent. With whole numbers,
  // `weight × gain − cost` therefore ranks by gain and then by cost, and one run proves both.
  const weight = Math.ceil((allowance + 1) / relaxation.price) + 1;
  const isOneRun =
    steps.gainScale.resolution === 1 && steps.costScale.resolution === 1 && weight <= MAX_WEIGHT;
  const gain = isOneRun
    ? core.gain.map((amount, variable) => weight * amount - core.cost[variable])
    : core.gain;
  const proven = runHighs(
    await loadHighs(),
    { ...core, gain },
    {
      start: best.exists ? core.restrict(best.values) : undefined,
      onPlan: offerFrom(core, best),
      onBound: (bound) => best.tighten(core.fixedGain + (isOneRun ? (bound + core.budget) / weight : bound)),
      shouldStop: best.isEnough,
    },
  );
  if (!proven || !best.exists) return proven;
  best.tighten(best.gain);
  return isOneRun || proveLeastCost(relaxation, best, steps, effort);
}

/** Looks for the same gain under a budget just below the best plan's cost, until there is none. */
async function proveLeastCost(
  full: Relaxation,
  best: Incumbent,
  steps: Steps,
  effort: Effort,
): Promise<boolean> {
  while (!best.isEnough()) {
    const budget = best.cost - steps.costScale.resolution;
    if (budget < 0) return true;
    const relaxation = relax({ ...full.program, budget }, best.isEnough, full.network);
    const core = coreOf(relaxation, allowanceFor(relaxation, best));
    if (!core) return true;
    const outcome = sweep(core, effort);
    if (outcome === 'no-plan') return true;
    if (outcome !== 'too-hard' && best.offerAssignment(core.expand(outcome))) return true;
    const floor = best.gain - best.margin - core.fixedGain;
    const run = { floor, onPlan: offerFrom(core, best), shouldStop: best.isEnough };
    if (!runHighs(await loadHighs(), core, run)) return false;
    if (best.cost > budget) return true;
  }
  return false;
}

const offerFrom = (core: Core, best: Incumbent) => (values: Assignment) =>
  best.offerAssignment(core.expand(values));
