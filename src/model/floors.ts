import { toleranceOf, type Problem } from '../solver/problem';
import { targetOf } from './items';
import { sectionOf, type Sad, type Stakeholder } from './sad';
import { satisfactionWith, stakeholderOutcomes, weightsOf } from './satisfaction';
import type { Targets } from './repairs';

type Floored = Stakeholder & { readonly floor: number };

export const floorsOf = (sad: Sad): Floored[] =>
  sad.stakeholders.filter((stakeholder): stakeholder is Floored => (stakeholder.floor ?? 0) > 0);

export const withoutFloors = (sad: Sad): Sad => ({
  ...sad,
  stakeholders: sad.stakeholders.map((stakeholder) => ({ ...stakeholder, floor: undefined })),
});

/** How far below its floor each stakeholder ends. One who wants nothing is fully satisfied. */
function shortfallsOf(sad: Sad, targets: Targets): (Floored & { shortfall: number })[] {
  const floors = floorsOf(sad);
  const outcomes = floors.length > 0 ? stakeholderOutcomes(sad, targets) : [];
  const reached = new Map(outcomes.map(({ name, after }) => [name, after]));
  return floors.map((each) => ({ ...each, shortfall: each.floor - (reached.get(each.name) ?? 1) }));
}

export const floorsMissedBy = (sad: Sad, targets: Targets): Floored[] =>
  shortfallsOf(sad, targets).filter(({ shortfall }) => shortfall > toleranceOf(shortfall));

/** The problem of `toProblem`, with what each item adds to the satisfaction of those who have a floor. */
export function withFloors(problem: Problem, sad: Sad, forced: Targets): Problem {
  const floors = shortfallsOf(sad, forced);
  const items = problem.items.map((item) => {
    const [id, target] = targetOf(item.id);
    const section = sectionOf(sad, id);
    const shares = floors.map(({ name }) => {
      const interest = section.interests.find(({ stakeholder }) => stakeholder === name);
      if (!interest?.weight) return 0;
      const rise =
        satisfactionWith(sad, section, interest, target) -
        satisfactionWith(sad, section, interest, forced.get(id));
      return (interest.weight * rise) / (weightsOf(sad).get(name) as number);
    });
    return { ...item, shares };
  });
  return { ...problem, items, floors: floors.map(({ shortfall }) => shortfall) };
}
