import { costOfTargets, obstacleTo, withPrerequisites, type Obstacle } from '../model/needs';
import { costOf, sectionOf, topLevel, type Sad, type Section } from '../model/sad';
import { gainingLevels, gainOf, type Targets } from '../model/satisfaction';
import { amount, levelChange, signed } from '../model/words';
import { fits, sum, tidy } from '../common/numbers';
import type { Fact, Reason, Reasoning } from './explanation';
import { pinsOf } from './pins';
import { targetsOfPlan, type Plan } from './result';

const MOST_PREREQUISITES_NAMED = 8;

const because = (reason: Reason, label: string, summary: string, facts: Fact[] = []): Reasoning => ({
  reason,
  label,
  summary,
  facts,
});

/** The true reason why a plan leaves a section alone. The smallest raise that gains decides, as it needs least. */
export function explainAbsence(sad: Sad, plan: Plan, section: Section): Reasoning {
  if (section.error !== undefined)
    return because('error', 'has an error', `It has an error: ${section.error}`);
  if (section.skip)
    return because('skipped', 'skipped', 'It is marked "skip", which keeps it out of every plan.');
  const to = gainingLevels(sad, section).at(0);
  if (to === undefined) return enough(sad, section);

  const work = withPrerequisites(sad, [[section.id, to]]);
  const obstacle = obstacleTo(sad, work);
  if (obstacle) return hindered(section, obstacle, work);

  const { forced } = pinsOf(sad);
  const planned = targetsOfPlan(plan);
  const pinnedCost = costOfTargets(sad, forced);
  const cost = tidy(costOfTargets(sad, work, forced));
  if (!fits(cost + pinnedCost, plan.budget)) {
    const shortfall = tidy(tidy(cost + pinnedCost) - plan.budget);
    const room = pinnedCost > 0 ? 'what the pins leave of the budget' : 'the whole budget';
    const summary = `It does not fit. Its smallest useful raise takes ${amount(sad, cost)}${work.size > 1 ? ' with its prerequisites' : ''}: ${amount(sad, shortfall)} more than ${room}.`;
    const facts = factsOf(sad, section, work, forced);
    return {
      ...because('does-not-fit', `does not fit, by ${amount(sad, shortfall)}`, summary, facts),
      shortfall,
    };
  }
  const conflict = obstacleTo(sad, work, planned);
  return conflict ? hindered(section, conflict, work) : outranked(sad, plan, section, work);
}

function enough(sad: Sad, section: Section): Reasoning {
  if (section.interests.length === 0 && section.level < topLevel(sad)) {
    return because(
      'enough',
      'no stakeholder',
      'No stakeholder has an interest in it, so raising it gains nothing. List them under "stakeholders".',
    );
  }
  const wantsMore = section.interests.some(({ wants, weight }) => wants > section.level && weight > 0);
  return wantsMore
    ? because(
        'enough',
        'more would not gain',
        'More detail would gain nothing overall, given the priorities of those who want it and of those who do not.',
      )
    : because(
        'enough',
        'already enough',
        `At ${sad.levels[section.level]}, it is already enough for everyone.`,
      );
}

function hindered(section: Section, obstacle: Obstacle, work: Targets): Reasoning {
  const { id, title } = obstacle.section;
  if (obstacle.kind !== 'conflict') {
    const state = obstacle.kind === 'error' ? 'has an error' : 'is skipped';
    const fact: Fact = { kind: 'obstacle', text: `${title} ${state}`, section: id };
    return because(
      'blocked',
      `needs ${title}, which ${state}`,
      `It needs ${title} to be raised first, and that ${state}.`,
      [fact],
    );
  }
  const { rival } = obstacle;
  const subject = id === section.id ? 'It' : `It needs ${title}, which`;
  const where = work.has(rival.id) ? 'and it needs both raised together' : 'and that is in the plan';
  const fact: Fact = { kind: 'obstacle', text: `${title} conflicts with ${rival.title}`, section: rival.id };
  return because(
    'conflict',
    `conflicts with ${rival.title}`,
    `${subject} conflicts with ${rival.title}, ${where}.`,
    [fact],
  );
}

function outranked(sad: Sad, plan: Plan, section: Section, work: Targets): Reasoning {
  const planned = targetsOfPlan(plan);
  const cost = tidy(costOfTargets(sad, work, planned));
  const gain = tidy(
    sum(beyond(work, planned), ([id, to]) => gainOf(sad, sectionOf(sad, id), to, planned.get(id))),
  );
  const facts = factsOf(sad, section, work, planned);
  const offer = `It would gain ${signed(gain)} for ${amount(sad, cost)}${facts.length > 1 ? ' with its prerequisites' : ''}`;
  if (gain <= 0) {
    return because(
      'outranked',
      'prerequisites lose more',
      `${offer}: their extra detail loses as much as it gains.`,
      facts,
    );
  }
  const isProven = plan.bound !== null && plan.bound <= plan.gain;
  const doubt = isProven ? '' : ' This plan is not proven best.';
  if (fits(plan.cost + cost, plan.budget)) {
    return because(
      'outranked',
      'passed over',
      `${offer}, and it fits, but the solver did not reach it.${doubt}`,
      facts,
    );
  }
  const shortfall = tidy(tidy(plan.cost + cost) - plan.budget);
  const lead = isProven
    ? 'Other work gains more, or as much, from the same budget.'
    : 'The solver chose other work.';
  const summary = `${lead} ${offer}: ${amount(sad, shortfall)} more than the plan leaves.${doubt}`;
  return {
    ...because('outranked', isProven ? 'other work gains more' : 'other work was chosen', summary, facts),
    shortfall,
  };
}

const beyond = (work: Targets, paid: Targets) => [...work].filter(([id, to]) => to > (paid.get(id) ?? 0));

function factsOf(sad: Sad, section: Section, work: Targets, paid: Targets): Fact[] {
  const [own, ...prerequisites] = beyond(work, paid);
  const describe = ([id, to]: [string, number]) => {
    const other = sectionOf(sad, id);
    const from = paid.get(id) ?? other.level;
    return `${levelChange(sad, from, to)} · ${amount(sad, costOf(other, to, from))}`;
  };
  const unnamed = prerequisites.length - MOST_PREREQUISITES_NAMED;
  return [
    { kind: 'cost', text: `${describe(own)} · gain ${signed(gainOf(sad, section, own[1]))}` },
    ...prerequisites.slice(0, MOST_PREREQUISITES_NAMED).map((need): Fact => ({
      kind: 'needs',
      text: `Needs ${sectionOf(sad, need[0]).title}: ${describe(need)}`,
      section: need[0],
    })),
    ...(unnamed > 0 ? [{ kind: 'needs', text: `Needs ${unnamed} more` } as const] : []),
  ];
}
