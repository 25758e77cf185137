import { fits } from '../common/numbers';
import { isOutOfDate } from '../model/findings';
import { isHeld } from '../model/items';
import { costOfTargets, costOfWork } from '../model/needs';
import { leastRepairOf, type Targets } from '../model/repairs';
import type { Sad, Section } from '../model/sad';
import { gainOfWork, repairGainOf } from '../model/satisfaction';

/**
 * Spends what a choice leaves of the budget on further findings. Mending a few of several hundred gains less than
 * a search can tell from nothing, and yet it gains: without this, such a section would never be begun.
 */
export function withLeftoverSpent(sad: Sad, budget: number, chosen: Targets): Targets {
  if (!sad.checks) return chosen;
  const targets = new Map(chosen);
  let spent = costOfTargets(sad, targets);
  const rungOf = (section: Section) => targets.get(section.id) ?? leastRepairOf(sad, section) - 1;
  const fitsNext = (section: Section) =>
    rungOf(section) < section.level && fits(spent + costOfNext(section), budget);
  const costOfNext = (section: Section) =>
    costOfWork(sad, section, rungOf(section) + 1, targets.get(section.id));
  const gainOfNext = (section: Section) =>
    gainOfWork(sad, section, rungOf(section) + 1, targets.get(section.id));

  const waiting = sad.sections
    .filter((section) => isOutOfDate(section) && fitsNext(section) && repairGainOf(sad, section) > 0)
    .sort((a, b) => gainOfNext(b) - gainOfNext(a));
  for (const section of waiting) {
    while (!isHeld(section, targets) && fitsNext(section)) {
      spent += costOfNext(section);
      targets.set(section.id, rungOf(section) + 1);
    }
  }
  return targets;
}
