import { toProblem } from '../model/items';
import { costsOfRepairs } from '../model/repairs';
import { floorsOf } from '../model/floors';
import { costOfAllWork } from '../model/needs';
import type { Sad } from '../model/sad';
import { overallSatisfaction, totalImportance } from '../model/satisfaction';
import { commonUnit, fits, tidy } from '../common/numbers';
import type { Solution, Solve } from '../solver/problem';
import { isPinned } from './pins';
import type { PlanOptions } from './plan';

export interface CurvePoint {
  readonly budget: number;
  readonly gain: number;
  readonly satisfaction: number;
  readonly optimal: boolean;
}

export interface Curve {
  /** By rising budget, from 0 to where nothing more is gained. */
  readonly points: readonly CurvePoint[];
  /** The budget after which an hour buys less than the average hour; null where returns never fall. */
  readonly knee: number | null;
}

export interface CurveOptions extends Omit<PlanOptions, 'onProgress' | 'solver'> {
  /** Hears of the curve so far, which fills in from coarse to fine. */
  readonly onProgress?: (curve: Curve) => void;
}

const MOST_EXACT_POINTS = 200;
const SAMPLES = 40;
/** A curve takes many searches, so each gets less time than a plan's. */
export const POINT_TIME_LIMIT = 1;

/** Says what the curve leaves out, where the SAD has any of it. */
export function curveCaveat(sad: Sad): string | undefined {
  const rules = [sad.sections.some(isPinned) && 'pins', floorsOf(sad).length > 0 && 'floors'].filter(Boolean);
  return rules.length > 0 ? `The curve leaves ${rules.join(' and ')} out.` : undefined;
}

/** Best satisfaction against budget. Pins and floors are left out, since a low budget could not meet them. */
export async function makeCurve(sad: Sad, solve: Solve, options: CurveOptions = {}): Promise<Curve> {
  const { onProgress, signal, gap, timeLimit = POINT_TIME_LIMIT } = options;
  const problem = toProblem(sad, 0);
  const solveAt = (budget: number) => solve({ ...problem, budget }, { signal, gap, timeLimit });
  const everything = await solveAt(costOfAllWork(sad));
  const found = new Map([[everything.cost, everything]]);
  for (const budget of coarseToFine(budgetsUpTo(everything.cost, sad, options.budget ?? sad.budget))) {
    if (signal?.aborted) break;
    // The best plan for a larger budget is also the best for any smaller one that it fits.
    const known = [...found].find(([at, { optimal, cost }]) => optimal && at >= budget && fits(cost, budget));
    found.set(budget, known?.[1] ?? (await solveAt(budget)));
    onProgress?.(toCurve(sad, found));
  }
  return toCurve(sad, found);
}

function budgetsUpTo(most: number, sad: Sad, today: number | undefined): number[] {
  const unit = commonUnit(
    sad.sections.flatMap((section) => [...section.effort, ...costsOfRepairs(sad, section)]),
  );
  const step =
    unit !== undefined && most / unit <= MOST_EXACT_POINTS ? unit : Number((most / SAMPLES).toPrecision(2));
  const budgets = Array.from({ length: most > 0 ? Math.ceil(most / step) : 0 }, (_, i) => tidy(i * step));
  return [...new Set([...budgets, today ?? 0])].filter((budget) => budget < most).sort((a, b) => a - b);
}

function coarseToFine(budgets: readonly number[]): number[] {
  const lowestBit = (place: number) => (place === 0 ? Infinity : place & -place);
  return [...budgets.keys()]
    .sort((a, b) => lowestBit(b) - lowestBit(a) || b - a)
    .map((place) => budgets[place]);
}

function toCurve(sad: Sad, found: ReadonlyMap<number, Solution>): Curve {
  const before = overallSatisfaction(sad);
  let gain = 0;
  const points = [...found]
    .sort(([a], [b]) => a - b)
    .map(([budget, { score, optimal }]) => {
      // A search that ran out of time may trail a smaller budget's plan, which fits here too.
      gain = Math.max(gain, score);
      return {
        budget,
        gain,
        satisfaction: gain > 0 ? tidy(before + gain / totalImportance(sad)) : before,
        optimal,
      };
    });
  return { points, knee: kneeOf(points) };
}

/** The point farthest above the straight line between the curve's ends. */
function kneeOf(points: readonly CurvePoint[]): number | null {
  const [first, last] = [points[0], points[points.length - 1]];
  const heightOf = ({ budget, gain }: CurvePoint) =>
    (gain - first.gain) / (last.gain - first.gain) - budget / last.budget;
  const knee = points.reduce((best, point) => (heightOf(point) > heightOf(best) + 1e-9 ? point : best));
  return heightOf(knee) > 0.01 ? knee.budget : null;
}
