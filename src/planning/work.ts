import { derived } from '../common/derived';
import { tidy } from '../common/numbers';
import { countFindings } from '../model/findings';
import type { Finding, Sad } from '../model/sad';
import { usefulLevels, type Targets } from '../model/satisfaction';
import { levelChange } from '../model/words';
import type { Plan, Raise } from './result';

/** All that a plan does to one section. Where `from` is `to`, that is a repair alone. */
export interface Work extends Raise {
  /** What it repairs. The cost and gain count that too. */
  readonly findings: readonly Finding[];
}

export const isRaise = ({ from, to }: Pick<Work, 'from' | 'to'>): boolean => to > from;

/** A plan as one list, in working order. Repairs alone come first: they are quick, and need nothing. */
export const workOf = derived(({ raises, repairs = [] }: Plan): readonly Work[] => {
  const raised = new Set(raises.map(({ id }) => id));
  const repairOf = new Map(repairs.map((repair) => [repair.id, repair]));
  return [
    ...repairs
      .filter(({ id }) => !raised.has(id))
      .map(({ level, ...repair }) => ({ ...repair, from: level, to: level, needs: [] })),
    ...raises.map((raise) => {
      const { cost = 0, gain = 0, findings = [] } = repairOf.get(raise.id) ?? {};
      return { ...raise, cost: tidy(raise.cost + cost), gain: tidy(raise.gain + gain), findings };
    }),
  ];
});

export const workById = derived((plan: Plan) => new Map(workOf(plan).map((work) => [work.id, work])));

export const targetsOfWork = derived(
  (plan: Plan): Targets => new Map(workOf(plan).map(({ id, to }) => [id, to])),
);

/** "overview → detailed", "repair 2 dead paths", or both. */
export function describeWork(
  sad: Pick<Sad, 'levels'>,
  { from, to, findings }: Pick<Work, 'from' | 'to' | 'findings'>,
): string {
  const repair = `repair ${countFindings(findings)}`.trim();
  if (from === to) return repair;
  return findings.length > 0 ? `${levelChange(sad, from, to)}, and ${repair}` : levelChange(sad, from, to);
}

/** The SAD once a plan is carried out. */
export function afterWork(sad: Sad, plan: Plan): Sad {
  const targets = targetsOfWork(plan);
  const sections = sad.sections.map((section) => {
    const level = targets.get(section.id);
    return level === undefined
      ? section
      : { ...section, level, findings: undefined, repairEffort: undefined };
  });
  return { ...sad, sections };
}

/** Why a plan holds no work. */
export const describeIdle = (sad: Sad): string =>
  sad.sections.some((section) => usefulLevels(sad, section).length > 0)
    ? 'No work that gains can be done within this budget.'
    : 'Nothing to do: every section is enough for its readers, so the budget stays unspent.';
