import { caseless, closest, didYouMean } from '../common/names';
import { UserError } from '../common/user-error';
import { parseCost } from '../format/values';
import { applyChanges, type Change } from '../model/changes';
import type { Sad } from '../model/sad';
import { listed } from '../model/words';
import { wantChanges } from '../pipeline/wanted';
import type { Project } from '../project/project';
import type { SolveOptions } from '../solver/problem';
import type { FloorFlag, SolveFlags } from './options';

/** The flags that steer a search. Those that change the SAD go through `withFlags`. */
export const searchOptions = ({ solver, timeLimit, gap }: SolveFlags): Omit<SolveOptions, 'onProgress'> => ({
  solver,
  timeLimit,
  gap,
});

/** The SAD with `--budget`, `--floor` and `--want` in it, which only its own unit and names can make sense of. */
export function withFlags(project: Project, flags: SolveFlags): Sad {
  const { sad } = project;
  const { budget, floor = [], want } = flags;
  return applyChanges({ ...sad, invocation: { ...sad.invocation, planFlags: planFlagsOf(flags) } }, [
    ...(budget === undefined ? [] : [budgetChange(sad, budget)]),
    ...floor.map((each) => floorChange(sad, each)),
    ...wantChanges(project, want),
  ]);
}

/** What another command needs to arrive at the same plan. */
const planFlagsOf = ({ budget, floor = [], want = [], solver }: SolveFlags) => [
  ...(budget === undefined ? [] : ['--budget', budget]),
  ...floor.flatMap(({ name, share }) => ['--floor', `${name}=${share}`]),
  ...want.flatMap((id) => ['--want', id]),
  ...(solver ? ['--solver', solver] : []),
];

function budgetChange({ unit }: Sad, typed: string): Change {
  const value = parseCost(typed, unit);
  if (value !== undefined) return { kind: 'budget', value };
  throw new UserError(`--budget ${typed} is not in ${unit}, this project's unit. Convert it to ${unit}.`);
}

function floorChange({ stakeholders }: Sad, { name, share }: FloorFlag): Change {
  const names = stakeholders.map((stakeholder) => stakeholder.name);
  const stakeholder = names.find((each) => caseless(each) === caseless(name));
  if (stakeholder !== undefined) return { kind: 'floor', stakeholder, value: share };
  const known = names.length > 0 ? `There are ${listed(names, 12)}.` : 'This SAD has none.';
  throw new UserError(
    `--floor names "${name}", who is no stakeholder. ${didYouMean(closest(name, names), known)}`,
  );
}
