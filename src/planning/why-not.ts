import { applyChanges } from '../model/changes';
import { sectionOf, topLevel, type Sad } from '../model/sad';
import { gainingLevels } from '../model/satisfaction';
import { amount, figure, listed } from '../model/words';
import { exceeds, tidy } from '../common/numbers';
import type { Solve } from '../solver/problem';
import { explain } from './explain';
import { UnmetPins } from './pins';
import { makePlan, type PlanOptions } from './plan';
import { isDisplaced, raisesById, shiftsBetween, verdictOf, type Plan, type Shift } from './result';

/** What it would mean to force a section into a plan. */
export interface WhyNot {
  readonly id: string;
  /** The level that was forced. */
  readonly level: number;
  readonly summary: string;
  /** The best plan that holds it. This and what follows are missing where there is none. */
  readonly plan?: Plan;
  readonly displaced?: readonly Shift[];
  readonly gainLost?: number;
  readonly satisfactionLost?: number;
}

/** Solves again with the section forced to its first level that gains. */
export async function whyNot(
  sad: Sad,
  shown: Plan,
  id: string,
  solve: Solve,
  options: PlanOptions = {},
): Promise<WhyNot> {
  const section = sectionOf(sad, id);
  const level = gainingLevels(sad, section).at(0) ?? Math.min(section.level + 1, topLevel(sad));
  const impossible = (summary: string) => ({ id, level, summary });
  const { reason, summary, inPlan } = explain(sad, shown, id);
  if (inPlan) return impossible('It is in the plan.');
  if (level === section.level || ['error', 'skipped', 'blocked'].includes(reason)) return impossible(summary);

  try {
    const forcing = applyChanges(sad, [{ kind: 'pin', id, value: level }]);
    const plan = await makePlan(forcing, solve, { ...options, budget: shown.budget, solver: 'auto' });
    if (!raisesById(plan).has(id)) return impossible('It needs a section that has an error.');
    const displaced = shiftsBetween(shown, plan).filter(isDisplaced);
    const gainLost =
      exceeds(shown.gain, plan.gain) || exceeds(plan.gain, shown.gain) ? tidy(shown.gain - plan.gain) : 0;
    const satisfactionLost = gainLost && tidy(shown.satisfaction.after - plan.satisfaction.after);
    const answer = { id, level, plan, displaced, gainLost, satisfactionLost };
    return { ...answer, summary: describe(sad, answer) };
  } catch (error) {
    if (!(error instanceof UnmetPins)) throw error;
    if (error.neededBudget === undefined) return impossible(`No plan can hold it. ${summary}`);
    return impossible(
      `No plan can hold it: that takes a budget of ${amount(sad, error.neededBudget)}, and this one is ${amount(sad, shown.budget)}.`,
    );
  }
}

function describe(
  sad: Sad,
  { id, plan, displaced, gainLost, satisfactionLost }: Omit<Required<WhyNot>, 'summary'>,
): string {
  const names = displaced.map(({ title, now }) =>
    now === undefined ? title : `${title} beyond ${sad.levels[now]}`,
  );
  const points = `${figure(100 * Math.abs(satisfactionLost))} points of satisfaction`;
  const outcome =
    gainLost > 0
      ? `That loses ${figure(gainLost)} gain, or ${points}.`
      : gainLost < 0
        ? `That beats the plan shown by ${figure(-gainLost)} gain, or ${points}.`
        : `The gain is the same, for ${amount(sad, plan.cost)}.`;
  const to = sad.levels[raisesById(plan).get(id)?.to ?? 0];
  const caveat = plan.optimal ? '' : ` ${verdictOf(plan, plan.gain)}.`;
  return `The best plan with it raises it to ${to} and displaces ${listed(names) || 'nothing'}. ${outcome}${caveat}`;
}
