import { costOfRepair, leastRepairOf } from '../model/repairs';
import { ceilingsOf, isHeld } from '../model/items';
import { costOfTargets, withPrerequisites } from '../model/needs';
import { sectionOf, type Sad, type Section } from '../model/sad';
import { gainingLevels, gainOf, repairGainOf } from '../model/satisfaction';
import { amount, count, percent } from '../model/words';
import { exceeds, fits, tidy } from '../common/numbers';
import type { Solve } from '../solver/problem';
import { describeSatisfaction } from './limits';
import { budgetOf, makePlan, type PlanOptions } from './plan';
import type { Plan } from './result';
import { afterWork, describeWork, workOf } from './work';

/** Work that someone wants and that no single iteration can pay for. Where `from` is `to`, the least repair. */
export interface LargeStep {
  readonly id: string;
  readonly title: string;
  readonly from: number;
  readonly to: number;
  readonly cost: number;
}

export interface Roadmap {
  readonly iterations: readonly Plan[];
  readonly tooLarge: readonly LargeStep[];
  /** How many sections were not examined for `tooLarge`, where there were too many. */
  readonly unexamined?: number;
  /** After the last iteration, no work that can be done would gain. */
  readonly isDone: boolean;
}

export interface RoadmapOptions extends Omit<PlanOptions, 'onProgress'> {
  readonly iterations: number;
}

export const MOST_ITERATIONS = 100;
export const ROADMAP_CAVEAT = 'Each iteration is the best on its own; the sequence as a whole may not be.';
const MOST_STALLS_CHECKED = 200;

const isIdle = (plan: Plan) => workOf(plan).length === 0;

/** Plans iterations in turn, each starting where the last ends. Each must meet the floors. */
export async function makeRoadmap(sad: Sad, solve: Solve, options: RoadmapOptions): Promise<Roadmap> {
  const budget = budgetOf(sad, options);
  const iterations: Plan[] = [];
  let state = sad;
  while (iterations.length < options.iterations && !options.signal?.aborted) {
    const last = iterations.at(-1);
    const plan =
      last && isIdle(last)
        ? last
        : await makePlan(state, solve, last ? { ...options, carryOver: undefined } : options);
    iterations.push(plan);
    state = afterWork(state, plan);
  }
  const wishes = wishesOf(state);
  const repairs = state.sections.filter((section) => !isHeld(section) && repairGainOf(state, section) > 0);
  const tooLarge = [...largeRepairs(state, repairs, budget), ...largeSteps(state, wishes, budget)];
  const hasStalled = tooLarge.length === 0 && iterations.some(isIdle);
  return {
    iterations,
    tooLarge: hasStalled ? largeBundles(state, wishes, budget) : tooLarge,
    ...(hasStalled &&
      wishes.length > MOST_STALLS_CHECKED && { unexamined: wishes.length - MOST_STALLS_CHECKED }),
    isDone: wishes.length === 0 && repairs.length === 0,
  };
}

type Wish = readonly [Section, number];

/** Each section that could still gain, with the level at which it gains most. */
function wishesOf(sad: Sad): Wish[] {
  const ceilings = ceilingsOf(sad);
  return sad.sections.flatMap((section): Wish[] => {
    const levels = gainingLevels(sad, section).filter(
      (level) => level <= (ceilings.get(section.id) ?? level),
    );
    const better = (a: number, b: number) =>
      exceeds(gainOf(sad, section, b), gainOf(sad, section, a)) ? b : a;
    return levels.length > 0 ? [[section, levels.reduce(better)]] : [];
  });
}

const largeRepairs = (sad: Sad, sections: readonly Section[], budget: number): LargeStep[] =>
  sections
    .map((section) => {
      const { id, title, level } = section;
      return {
        id,
        title,
        from: level,
        to: level,
        cost: tidy(costOfRepair(sad, section, leastRepairOf(sad, section))),
      };
    })
    .filter(({ cost }) => !fits(cost, budget));

function largeSteps(sad: Sad, wishes: readonly Wish[], budget: number): LargeStep[] {
  const work = withPrerequisites(
    sad,
    wishes.map(([{ id }, level]) => [id, level]),
  );
  return sad.sections.flatMap(({ id, title, level, effort }) =>
    effort
      .map((cost, from) => ({ id, title, from, to: from + 1, cost }))
      .filter(({ from, to, cost }) => from >= level && to <= (work.get(id) ?? 0) && !fits(cost, budget)),
  );
}

/** Where each step fits but gains nothing alone, it is the raise with its prerequisites that is too large. */
function largeBundles(sad: Sad, wishes: readonly Wish[], budget: number): LargeStep[] {
  return wishes.slice(0, MOST_STALLS_CHECKED).flatMap(([{ id, title, level }]) => {
    const [to] = gainingLevels(sad, sectionOf(sad, id));
    const cost = tidy(costOfTargets(sad, withPrerequisites(sad, [[id, to]])));
    return fits(cost, budget) ? [] : { id, title, from: level, to, cost };
  });
}

export const describeLargeStep = (sad: Sad, { title, from, to, cost }: LargeStep): string =>
  `${title}, ${describeWork(sad, { from, to, findings: [] })}, takes ${amount(sad, cost)}`;

/** Answers "When are we done?" in a sentence. */
export function outlookOf({ iterations, isDone, unexamined }: Roadmap): string {
  const busy = iterations.filter((plan) => !isIdle(plan)).length;
  const share = iterations.at(-1)?.satisfaction.after ?? 0;
  const reached =
    share < 1 ? `at ${percent(share)} satisfaction` : `at a satisfaction of ${describeSatisfaction(share)}`;
  if (isDone)
    return busy === 0
      ? `Nothing is left to gain, ${reached}.`
      : `Done after ${count(busy, 'iteration')}, ${reached}.`;
  const limit = unexamined
    ? ` What is too large is named for the first ${MOST_STALLS_CHECKED} sections, and not for ${unexamined} more.`
    : '';
  return busy < iterations.length
    ? `After ${count(busy, 'iteration')} nothing more fits this budget, ${reached}.${limit}`
    : `Not done after ${count(busy, 'iteration')}: satisfaction is then ${describeSatisfaction(share)}.`;
}
