import { fits } from '../../common/numbers';
import type { AcceptedPlan } from '../../format/accepted-plan';
import { costOfTargets, obstacleTo, workFor } from '../../model/needs';
import { repairThatMends, type Targets } from '../../model/repairs';
import { sectionOf, type Sad } from '../../model/sad';
import { listed } from '../../model/words';
import { progressOf } from './progress';

export interface CarriedWork {
  /** What was forced already, and the work that is carried over with its prerequisites. */
  readonly forced: Targets;
  readonly ids: readonly string[];
  /** On the open work that could not be kept. */
  readonly notes: readonly string[];
}

/** Takes the accepted plan's open work in its order, as far as the budget and the rules allow. */
export function carryOver(sad: Sad, accepted: AcceptedPlan, budget: number, pinned: Targets): CarriedWork {
  const forced = new Map(pinned);
  const ids: string[] = [];
  const dropped = { barred: [] as string[], tooLarge: [] as string[] };
  let spent = costOfTargets(sad, forced);
  for (const { id, title, to, findings, state } of progressOf(sad, accepted).work) {
    if (state !== 'open') continue;
    const section = sectionOf(sad, id);
    const work = workFor(sad, section, to > section.level ? to : repairThatMends(sad, section, findings));
    const cost = costOfTargets(sad, work, forced);
    if (obstacleTo(sad, work, forced)) dropped.barred.push(title);
    else if (!fits(spent + cost, budget)) dropped.tooLarge.push(title);
    else {
      for (const [each, target] of work) forced.set(each, Math.max(target, forced.get(each) ?? target));
      spent += cost;
      ids.push(id);
    }
  }
  const notes = [
    dropped.tooLarge.length > 0 &&
      `Not carried over as agreed, for lack of budget: ${listed(dropped.tooLarge)}.`,
    dropped.barred.length > 0 &&
      `Not carried over, because of a skip, a conflict or an error: ${listed(dropped.barred)}.`,
  ].filter((note) => note !== false);
  return { forced, ids, notes };
}
