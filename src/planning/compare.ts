import type { Sad } from '../model/sad';
import { tidy } from '../common/numbers';
import { SOLVER_NAMES, type Solve } from '../solver/problem';
import { makePlan, type PlanOptions } from './plan';
import type { Plan } from './result';

export interface SolverRun extends Pick<Plan, 'solver' | 'gain' | 'cost' | 'optimal' | 'bound' | 'stopped'> {
  readonly milliseconds: number;
  /** Of the optimum; of the bound where the optimum is not known; null where neither is. */
  readonly share: number | null;
}

/** Plans with every solver in turn. */
export async function compareSolvers(
  sad: Sad,
  solve: Solve,
  options: PlanOptions = {},
): Promise<SolverRun[]> {
  // Otherwise the first solver would be charged for starting the thread.
  await solve({ budget: 0, items: [] });
  const runs: Omit<SolverRun, 'share'>[] = [];
  for (const solver of SOLVER_NAMES) {
    const start = performance.now();
    const { gain, cost, optimal, bound, stopped } = await makePlan(sad, solve, { ...options, solver });
    runs.push({
      solver,
      gain,
      cost,
      optimal,
      bound,
      stopped,
      milliseconds: Number((performance.now() - start).toFixed(1)),
    });
  }
  const best = runs[0].bound;
  const shareOf = (gain: number) =>
    gain === best ? 1 : best !== null && best > 0 ? tidy(gain / best) : null;
  return runs.map((run) => ({ ...run, share: shareOf(run.gain) }));
}

/** Rounded down, so that only the optimum reads 100%. */
export const shareText = ({ share }: SolverRun): string =>
  share === null ? 'unknown' : `${Math.floor(1000 * share + 1e-9) / 10}%`;

export const shareHeading = ([auto]: readonly SolverRun[]): string =>
  auto.bound === auto.gain ? 'Of the optimum' : 'Of the bound';
