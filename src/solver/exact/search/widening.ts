import type { Relaxation } from '../bound/relaxation';
import type { Incumbent } from '../incumbent';
import { Branching } from './branching';
import { coreOf, expand, type Core } from './core';
import { dive } from './dive';
import { reachAtRoot, workForBranching, type Effort } from './effort';
import { sweep } from './sweep';

const GROWTH = 4;

/** Searches the plans nearest the bound first, since each better plan narrows what is left. True if proven. */
export function searchWideningCores(relaxation: Relaxation, best: Incumbent, effort: Effort): boolean {
  const { bound, program } = relaxation;
  let branching: Branching | undefined;

  const isSwept = (core: Core) => {
    const outcome = sweep(core, reachAtRoot(core, effort));
    return outcome === 'no-plan' || (outcome !== 'too-hard' && best.offerAssignment(expand(core, outcome)));
  };
  const startBranching = () => {
    best.offerAssignment(dive(relaxation, best.isEnough));
    return new Branching(best, effort, workForBranching(program, effort));
  };

  // The first plans know nothing of floors, so they do not tell how far below the bound the best one lies.
  const first = program.floors.length > 0 ? 1e-4 * Math.abs(bound) : best.allowanceUnder(bound) / GROWTH ** 3;
  for (let tried = Math.max(first, 2 * best.margin); !best.isEnough(); tried *= GROWTH) {
    const allowance = Math.min(tried, best.allowanceUnder(bound));
    const core = coreOf(relaxation, allowance);
    if (core && (branching || !isSwept(core))) {
      branching ??= startBranching();
      if (!branching.search(core, bound - allowance)) return false;
    }
    if (allowance >= best.allowanceUnder(bound)) return true;
    best.tighten(bound - allowance);
  }
  return false;
}
