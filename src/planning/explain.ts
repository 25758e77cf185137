import { dependentsOf } from '../model/items';
import { directNeeds } from '../model/needs';
import { sectionOf, type Sad, type Section } from '../model/sad';
import { gainFor, gainingLevels, satisfactionAt } from '../model/satisfaction';
import { amount, levelChange, listed, percent, signed } from '../model/words';
import { tidy } from '../common/numbers';
import type { Explanation, Fact } from './explanation';
import { explainAbsence } from './left-out';
import { isPinned } from './pins';
import { raisesById, targetsOfPlan, type Plan, type Raise } from './result';

/** Why a section is, or is not, in a plan. */
export function explain(sad: Sad, plan: Plan, id: string): Explanation {
  const section = sectionOf(sad, id);
  const raise = raisesById(plan).get(id);
  const about = { id, title: section.title, level: section.level };
  return raise
    ? { ...about, inPlan: true, ...explainRaise(sad, plan, section, raise) }
    : { ...about, inPlan: false, ...explainAbsence(sad, plan, section) };
}

function explainRaise(sad: Sad, plan: Plan, section: Section, raise: Raise) {
  const gains = section.interests
    .map((interest) => ({ interest, gain: tidy(gainFor(sad, interest, raise.from, raise.to)) }))
    .filter(({ gain }) => gain !== 0)
    .sort((a, b) => b.gain - a.gain);
  const dependents = dependentsOf(sad).get(section.id) ?? [];
  const neededBy = dependents.filter(({ id }) => raisesById(plan).get(id)?.needs.includes(section.id));
  const later = dependents.filter((other) => !neededBy.includes(other) && isFreedBy(sad, plan, other, raise));
  const share = plan.budget > 0 ? `, ${percent(raise.cost / plan.budget)} of the budget` : '';

  const facts: Fact[] = [
    ...gains.map(({ interest, gain }): Fact => {
      const [before, after] = [raise.from, raise.to].map((level) => percent(satisfactionAt(interest, level)));
      return {
        kind: gain > 0 ? 'gain' : 'loss',
        text: `${interest.stakeholder}: ${signed(gain)} (${before} → ${after} satisfied)`,
      };
    }),
    { kind: 'cost', text: `Costs ${amount(sad, raise.cost)}${share}` },
    ...directNeeds(sad, section, raise.to).map(([{ id, title }, level]): Fact => ({
      kind: 'needs',
      text: `Needs ${title} at ${sad.levels[level]} first`,
      section: id,
    })),
    ...neededBy.map(({ id, title }): Fact => ({ kind: 'unlocks', text: `Unlocks ${title}`, section: id })),
    ...later.map(({ id, title }): Fact => ({
      kind: 'unlocks',
      text: `Unlocks ${title} for a later iteration`,
      section: id,
    })),
  ];

  const winners = listed(
    gains.filter(({ gain }) => gain > 0).map(({ interest }) => interest.stakeholder),
    4,
  );
  const served = listed(
    neededBy.map(({ title }) => title),
    3,
  );
  const [reason, why] = isPinned(section)
    ? (['pinned', `It is pinned at ${sad.levels[section.pin]}`] as const)
    : raise.gain > 0
      ? (['gains', `It serves ${winners}${served && `, and unlocks ${served}`}`] as const)
      : (['prerequisite', `It is needed for ${served}`] as const);
  return {
    reason,
    label: `${levelChange(sad, raise.from, raise.to)} · ${amount(sad, raise.cost)}`,
    summary: `${why}. Gain ${signed(raise.gain)} for ${amount(sad, raise.cost)}.`,
    facts,
    raise,
  };
}

/** Whether a dependent's next useful raise waits for this one today. */
function isFreedBy(sad: Sad, plan: Plan, dependent: Section, raise: Raise): boolean {
  const planned = targetsOfPlan(plan).get(dependent.id) ?? dependent.level;
  const next = gainingLevels(sad, dependent).find((level) => level > planned);
  if (next === undefined || dependent.skip) return false;
  const needs = directNeeds(sad, dependent, next).filter(([{ id }]) => id === raise.id);
  return needs.length > 0 && needs.every(([, level]) => level <= raise.to);
}
