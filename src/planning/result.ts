import type { Finding } from '../model/sad';
import type { Progress } from './accepted/progress';
import { targetsOfWork, workOf } from './work';
import { derived } from '../common/derived';
import type { StakeholderOutcome, Targets } from '../model/satisfaction';
import { SOLVERS, type Solution } from '../solver/problem';

/** One section, taken from one level to a higher one. */
export interface Raise {
  readonly id: string;
  readonly title: string;
  readonly file: string;
  readonly line: number;
  readonly from: number;
  readonly to: number;
  readonly cost: number;
  readonly gain: number;
  /** The ids of the raises that must come first. */
  readonly needs: readonly string[];
}

/** All the findings of one section, put right. A raise of the same section does not count its cost or gain. */
export interface Repair extends Pick<Raise, 'id' | 'title' | 'file' | 'line' | 'cost' | 'gain'> {
  /** The section's level today. */
  readonly level: number;
  readonly findings: readonly Finding[];
}

/** What to do in one iteration, as plain data. */
export interface Plan extends Pick<Solution, 'solver' | 'optimal' | 'bound' | 'stopped'> {
  readonly budget: number;
  readonly unit: string;
  readonly cost: number;
  readonly gain: number;
  readonly satisfaction: { readonly before: number; readonly after: number };
  /** In working order. */
  readonly raises: readonly Raise[];
  /** In the document's order. Every plan that we make has the list; one that a program builds may lack it. */
  readonly repairs?: readonly Repair[];
  /** The gain that was given up to meet the floors. */
  readonly floorsCost?: number;
  /** The numbers that are still set-up's guesses, if any are. */
  readonly estimated?: readonly ('levels' | 'efforts')[];
  readonly preview?: boolean;
  /** Set where this is what is left of the accepted plan, and no solver's result. */
  readonly accepted?: Progress;
  readonly stakeholders: readonly StakeholderOutcome[];
  /** What a reader must know to trust the plan, such as sections left out for their errors. */
  readonly notes: readonly string[];
}

export const raisesById = derived((plan: Plan) => new Map(plan.raises.map((raise) => [raise.id, raise])));

export const targetsOfPlan = derived(
  (plan: Plan): Targets => new Map(plan.raises.map(({ id, to }) => [id, to])),
);

/** How far a result can be trusted, in a few words. */
export function verdictOf(result: Plan | Solution, gain: number): string {
  if (!('raises' in result)) return proofOf(result, gain);
  const proof = result.accepted ? 'The accepted plan' : proofOf(result, gain);
  return result.estimated ? `${proof}, for estimated ${result.estimated.join(' and ')}` : proof;
}

function proofOf({ solver, optimal, bound, stopped }: Plan | Solution, gain: number): string {
  if (optimal) return 'Proven best';
  const why = stopped === 'cancelled' ? ' (cancelled)' : stopped ? ' (time limit reached)' : '';
  if (bound === null)
    return solver === 'auto' ? `Best found so far${why}` : `${SOLVERS[solver].title}, not proven best${why}`;
  if (bound <= gain) return `Most gain possible; a cheaper way is not ruled out${why}`;
  const gap = (100 * (bound - gain)) / Math.max(Math.abs(bound), Math.abs(gain));
  // Rounded up, so that the claim stays true.
  const step = 10 ** (Math.floor(Math.log10(gap)) - 1);
  return `Within ${Math.max(0.0001, Number((Math.ceil(gap / step) * step).toPrecision(2)))}% of the best possible${why}`;
}

/** A section that two plans treat differently. A level is missing where that plan leaves it alone. */
export interface Shift {
  readonly id: string;
  readonly title: string;
  readonly was?: number;
  readonly now?: number;
  /** The section's level today. Work that ends there is a repair alone. */
  readonly level: number;
}

export function shiftsBetween(before: Plan, after: Plan): Shift[] {
  const [was, now] = [targetsOfWork(before), targetsOfWork(after)];
  return [...workOf(after), ...workOf(before).filter(({ id }) => !now.has(id))]
    .map(({ id, title, from }) => ({ id, title, level: from, was: was.get(id), now: now.get(id) }))
    .filter((shift) => shift.was !== shift.now);
}

export const isDisplaced = ({ was = 0, now = 0 }: Shift): boolean => now < was;
