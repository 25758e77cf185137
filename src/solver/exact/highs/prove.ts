import { relax, type Relaxation } from '../bound/relaxation';
import type { Incumbent } from '../incumbent';
import type { Assignment } from '../program';
import { coreOf, expand, restrict, type Core } from '../search/core';
import { loadHighs, runHighs } from './run';

/** Larger weights would strain HiGHS's tolerances. */
const MAX_WEIGHT = 2000;

/** Hands HiGHS the core of all that could match the best plan. Returns whether the best plan is then proven. */
export async function proveWithHighs(relaxation: Relaxation, best: Incumbent): Promise<boolean> {
  if (best.hasMostGain) return proveLeastCost(relaxation, best);
  if (best.isEnough()) return false;
  const allowance = best.allowanceUnder(relaxation.bound);
  const core = coreOf(relaxation, allowance);
  if (!core) return true;

  // A plan as good as the best so far leaves under `weight` of the budget unspent. With whole numbers,
  // `weight × gain − cost` therefore ranks by gain and then by cost, and one run proves both.
  const weight = Math.ceil((allowance + 1) / core.prices[0]) + 1;
  const isOneRun = best.steps.isWhole && weight <= MAX_WEIGHT;
  const gain = isOneRun
    ? core.gain.map((amount, variable) => weight * amount - core.cost[variable])
    : core.gain;
  const isProven = runHighs(
    await loadHighs(),
    { ...core, gain },
    {
      start: best.exists ? restrict(core, best.values) : undefined,
      onPlan: offerFrom(core, best),
      onBound: (bound) => best.tighten(core.fixedGain + (isOneRun ? (bound + core.budget) / weight : bound)),
      shouldStop: best.isEnough,
    },
  );
  if (!isProven || !best.exists) return isProven;
  best.tighten(best.gain);
  return isOneRun || proveLeastCost(relaxation, best);
}

/** Looks for the same gain under a budget just below the best plan's cost, until there is none. */
async function proveLeastCost({ program }: Relaxation, best: Incumbent): Promise<boolean> {
  while (!best.isEnough()) {
    const budget = best.cheaper;
    if (budget < 0) return true;
    const relaxation = relax({ ...program, budget }, { shouldStop: best.isEnough, cutoff: best.gain - 1 });
    const core = coreOf(relaxation, best.allowanceUnder(relaxation.bound));
    if (!core) return true;
    const leastGain = best.gain - best.margin - core.fixedGain;
    const run = { leastGain, onPlan: offerFrom(core, best), shouldStop: best.isEnough };
    if (!runHighs(await loadHighs(), core, run)) return false;
    if (best.cost > budget) return true;
  }
  return false;
}

const offerFrom = (core: Core, best: Incumbent) => (values: Assignment) =>
  best.offerAssignment(expand(core, values));
