import { lineBreakOf } from '../../common/text';
import { UserError } from '../../common/user-error';
import type { FileChange, FileSystem } from '../../files/file-system';
import { childOf, PLAN_FILE } from '../../files/paths';
import { printAcceptedPlan } from '../../format/accepted-plan';
import { Revision } from '../../format/revision';
import type { Project } from '../../project/project';
import { assertWritable } from '../../project/write-changes';
import type { Plan, Progress } from '../result';
import { workOf } from '../work';
import { progressOf } from './progress';

export interface Acceptance {
  /** Empty where this plan is the accepted one already. */
  readonly changes: FileChange[];
  /** The unfinished plan that this would replace. Ask before writing. */
  readonly unfinished?: Progress;
}

/** Works out the next `sad-plan.yaml`. Refuses if the old one is invalid or of a newer version. */
export async function draftAcceptance(
  fileSystem: FileSystem,
  project: Project,
  plan: Plan,
): Promise<Acceptance> {
  const { sad, accepted } = project;
  assertWritable(project);
  if (workOf(plan).length === 0)
    throw new UserError('This plan holds no work, so there is nothing to accept.');
  const { path, before } = await Revision.open(fileSystem, childOf(sad.root, PLAN_FILE));
  const after = printAcceptedPlan(plan, sad.levels).replaceAll('\n', lineBreakOf(before ?? ''));
  if (after === before) return { changes: [] };
  const progress = accepted && progressOf(sad, accepted);
  return { changes: [{ path, before, after }], unfinished: progress?.open ? progress : undefined };
}
