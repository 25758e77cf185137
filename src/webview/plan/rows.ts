import { checklistOf, type Brief } from '../../briefs/brief';
import { derived } from '../../common/derived';
import { tidy } from '../../common/numbers';
import type { Sad, Section } from '../../model/sad';
import { gainFor } from '../../model/satisfaction';
import type { Plan, WorkProgress } from '../../planning/result';
import type { Sensitivity } from '../../planning/sensitivity';
import { workOf } from '../../planning/work';

/** A row of a plan. In a proposed plan, each is open. */
export type PlanRow = Pick<WorkProgress, 'id' | 'title' | 'from' | 'to' | 'findings' | 'state' | 'left'>;

/** A plan, and all that is known about it so far. */
export interface Shown {
  readonly sad: Sad;
  readonly plan: Plan;
  /** A proposal beside an open accepted plan. Briefs and their commands follow that one. */
  readonly isAlternative?: boolean;
  readonly briefs?: readonly Brief[];
  readonly sensitivity?: Sensitivity;
  /** By section: what solving again has told. */
  readonly answers?: ReadonlyMap<string, readonly string[]>;
}

export const planRowsOf = derived(
  (plan: Plan): readonly PlanRow[] =>
    plan.accepted?.work ?? workOf(plan).map((work) => ({ ...work, state: 'open', left: work.cost })),
);

const numbersOf = derived((plan: Plan) => new Map(planRowsOf(plan).map(({ id }, place) => [id, place + 1])));

/** Its place in the working order, from 1. */
export const numberOf = (plan: Plan, id: string): number | undefined => numbersOf(plan).get(id);

/** A brief that was written for another level would tick the wrong points. */
export const briefFor = ({ briefs }: Shown, { id, to }: PlanRow): Brief | undefined =>
  briefs?.find((brief) => brief.id === id && brief.to === to);

export function pointsByState(brief: Brief | undefined) {
  const [present, missing, unknown] = [true, false, null].map((state) =>
    checklistOf(brief).filter((point) => point.present === state),
  );
  return { present, missing, unknown };
}

/** Those who gain from the work, most first. */
export const readersOf = (sad: Sad, section: Section, to: number): string[] =>
  section.interests
    .map((interest) => ({ name: interest.stakeholder, gain: tidy(gainFor(sad, section, interest, to)) }))
    .filter(({ gain }) => gain > 0)
    .sort((a, b) => b.gain - a.gain)
    .map(({ name }) => name);
