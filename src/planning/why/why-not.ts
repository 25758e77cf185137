import { exceeds, fits, tidy } from '../../common/numbers';
import { applyChanges } from '../../model/changes';
import { costOfTargets, obstacleTo } from '../../model/needs';
import { leastRepairOf } from '../../model/repairs';
import { sectionOf, topLevel, type Sad, type Section } from '../../model/sad';
import { pointsIn, leastUsefulTarget } from '../../model/satisfaction';
import { amount, count, listed } from '../../model/words';
import type { Solve } from '../../solver/problem';
import { UnmetFloors } from '../floors';
import { pinsOf, UnmetPins } from '../pins';
import { makePlan, planAround, type PlanOptions } from '../plan';
import type { Plan } from '../result';
import { isDisplaced, shiftsBetween, type Shift } from '../shifts';
import { verdictOf } from '../verdict';
import { workById, type Work } from '../work';
import { explain } from './explain';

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

/** Solves again with the section forced to its least work that gains. */
export async function whyNot(
  sad: Sad,
  shown: Plan,
  id: string,
  solve: Solve,
  options: PlanOptions = {},
): Promise<WhyNot> {
  const section = sectionOf(sad, id);
  const useful = leastUsefulTarget(sad, section);
  const level = Math.max(section.level, useful ?? Math.min(section.level + 1, topLevel(sad)));
  const impossible = (summary: string) => ({ id, level, summary });
  const { reason, summary, inPlan } = explain(sad, shown, id);
  if (inPlan) return impossible('It is in the plan.');
  const hasNoWork = useful === undefined && level === section.level;
  if (hasNoWork || section.offered || ['error', 'skipped', 'blocked'].includes(reason))
    return impossible(summary);

  try {
    const best = { ...options, budget: shown.budget, solver: 'auto' } as const;
    const plan = await (level === section.level
      ? planWithRepair(sad, section, solve, best)
      : makePlan(applyChanges(sad, [{ kind: 'pin', id, value: level }]), solve, best));
    if (!workById(plan).has(id)) return impossible('It needs a section that has an error.');
    const displaced = shiftsBetween(shown, plan).filter(isDisplaced);
    const gainLost =
      exceeds(shown.gain, plan.gain) || exceeds(plan.gain, shown.gain) ? tidy(shown.gain - plan.gain) : 0;
    const satisfactionLost = gainLost && tidy(shown.satisfaction.after - plan.satisfaction.after);
    const answer = { id, level, plan, displaced, gainLost, satisfactionLost };
    return { ...answer, summary: describe(sad, answer) };
  } catch (error) {
    if (error instanceof UnmetFloors) return impossible('No plan can hold it and still meet the floors.');
    if (!(error instanceof UnmetPins)) throw error;
    if (error.neededBudget === undefined) return impossible(`No plan can hold it. ${summary}`);
    return impossible(
      `No plan can hold it: that takes a budget of ${amount(sad, error.neededBudget)}, and this one is ${amount(sad, shown.budget)}.`,
    );
  }
}

/** A pin goes by levels, so it cannot force a repair alone. */
function planWithRepair(
  sad: Sad,
  section: Section,
  solve: Solve,
  options: PlanOptions & { budget: number },
): Promise<Plan> {
  const { id } = section;
  const forced = new Map([...pinsOf(sad).forced, [id, leastRepairOf(sad, section)]]);
  const cost = tidy(costOfTargets(sad, forced));
  if (obstacleTo(sad, forced)) throw new UnmetPins('The repair conflicts with a pin.', [id]);
  if (!fits(cost, options.budget)) throw new UnmetPins('The repair does not fit.', [id], cost);
  return planAround(sad, forced, solve, options);
}

function describe(sad: Sad, { id, plan, displaced, gainLost }: Omit<Required<WhyNot>, 'summary'>): string {
  const names = displaced.map(({ title, was, now, level }) =>
    now === undefined
      ? title
      : was === level
        ? `part of the repair of ${title}`
        : now === level
          ? `the raise of ${title}`
          : `${title} beyond ${sad.levels[now]}`,
  );
  const points = `${count(Math.abs(pointsIn(sad, gainLost)), 'point')} of satisfaction`;
  const outcome =
    gainLost > 0
      ? `That loses ${points}.`
      : gainLost < 0
        ? `That beats the plan shown by ${points}.`
        : `The gain is the same, for ${amount(sad, plan.cost)}.`;
  const { from, to, findings, remaining } = workById(plan).get(id) as Work;
  const repaired = remaining ? `${findings.length} of its ${findings.length + remaining} findings` : 'it';
  const work = from === to ? `repairs ${repaired}` : `raises it to ${sad.levels[to]}`;
  const caveat = plan.optimal ? '' : ` ${verdictOf(plan, plan.gain)}.`;
  return `The best plan with it ${work} and displaces ${listed(names) || 'nothing'}. ${outcome}${caveat}`;
}
