import { exceeds, sum, tidy } from '../common/numbers';
import { derived } from '../common/derived';
import { levelsAbove, type Interest, type Sad, type Section } from './sad';

/** The level at which each section ends. Sections that are not listed stay as they are. */
export type Targets = ReadonlyMap<string, number>;

export function satisfactionAt({ satisfaction, wants }: Interest, level: number): number {
  return satisfaction ? satisfaction[level] : wants === 0 ? 1 : Math.min(level, wants) / wants;
}

const prioritiesOf = derived((sad: Sad) => new Map(sad.stakeholders.map((s) => [s.name, s.priority])));

const importanceOf = (sad: Sad, interest: Interest) =>
  (prioritiesOf(sad).get(interest.stakeholder) ?? 1) * interest.weight;

export function gainFor(sad: Sad, interest: Interest, from: number, to: number): number {
  return importanceOf(sad, interest) * (satisfactionAt(interest, to) - satisfactionAt(interest, from));
}

export function gainOf(sad: Sad, section: Section, to: number, from = section.level): number {
  let [won, lost] = [0, 0];
  for (const interest of section.interests) {
    const gain = gainFor(sad, interest, from, to);
    if (gain > 0) won += gain;
    else lost -= gain;
  }
  // Gains and losses that cancel must give zero, not noise that looks like a gain.
  return exceeds(won, lost) || exceeds(lost, won) ? won - lost : 0;
}

/** The levels at which a section satisfies more than it does today. */
export const gainingLevels = (sad: Sad, section: Section): number[] =>
  levelsAbove(sad, section).filter((level) => gainOf(sad, section, level) > 0);

/** The gain that would take satisfaction from 0 to 1. */
export const totalImportance = derived((sad: Sad) =>
  sum(sad.sections, (section) => sum(section.interests, (interest) => importanceOf(sad, interest))),
);

/** The weighted mean over all interests; 1 where nobody wants anything. */
export function overallSatisfaction(sad: Sad, targets?: Targets): number {
  const reached = sum(sad.sections, (section) => {
    const level = targets?.get(section.id) ?? section.level;
    return sum(
      section.interests,
      (interest) => importanceOf(sad, interest) * satisfactionAt(interest, level),
    );
  });
  return totalImportance(sad) > 0 ? tidy(reached / totalImportance(sad)) : 1;
}

export interface StakeholderOutcome {
  readonly name: string;
  readonly priority: number;
  readonly before: number;
  readonly after: number;
  readonly gain: number;
}

/** One outcome for each stakeholder who has an interest in some section. */
export function stakeholderOutcomes(sad: Sad, targets?: Targets): StakeholderOutcome[] {
  const totals = new Map(sad.stakeholders.map(({ name }) => [name, { weight: 0, before: 0, after: 0 }]));
  for (const section of sad.sections) {
    for (const interest of section.interests) {
      const own = totals.get(interest.stakeholder);
      if (!own) continue;
      own.weight += interest.weight;
      own.before += interest.weight * satisfactionAt(interest, section.level);
      own.after += interest.weight * satisfactionAt(interest, targets?.get(section.id) ?? section.level);
    }
  }
  return sad.stakeholders.flatMap(({ name, priority }) => {
    const own = totals.get(name);
    if (!own?.weight) return [];
    const gain = tidy(priority * (tidy(own.after) - tidy(own.before)));
    return {
      name,
      priority,
      before: tidy(own.before / own.weight),
      after: tidy(own.after / own.weight),
      gain,
    };
  });
}
