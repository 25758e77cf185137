import type { Brief } from '../briefs/brief';
import { briefsOf, briefOf } from '../briefs/brief-of';
import { UserError } from '../common/user-error';
import { sectionOf } from '../model/sad';
import { progressOf } from '../planning/accepted/progress';
import { acceptedPlanOf } from '../planning/accepted/remainder';
import { makePlan } from '../planning/plan';
import type { Plan } from '../planning/result';
import { workById } from '../planning/work';
import { findId } from '../project/find-id';
import type { Project } from '../project/project';
import type { Solve } from '../solver/problem';
import type { BriefOptions } from './library-types';
import type { OpenProject } from './open';

/** What is left of the accepted plan, while any of it is open. */
export const openPlanOf = ({ sad, accepted }: Project): Plan | undefined =>
  accepted && progressOf(sad, accepted).open > 0 ? acceptedPlanOf(sad, accepted) : undefined;

/** Briefs follow the accepted plan while it is open, and else a new one. */
export async function briefsIn(project: OpenProject, solve: Solve, options: BriefOptions): Promise<Brief[]> {
  const { pages, sad } = project;
  const plan = async () => openPlanOf(project) ?? makePlan(sad, solve, options);
  if (options.id === undefined) return briefsOf(pages, project, sad, await plan());
  const { id, title, level } = sectionOf(sad, findId(project, options.id));
  if (options.to === undefined) {
    const planned = (options.budget ?? sad.budget) === undefined ? openPlanOf(project) : await plan();
    return [await briefOf(pages, project, sad, id, planned && workById(planned).get(id))];
  }
  if (options.to >= level) return [await briefOf(pages, project, sad, id, options.to)];
  throw new UserError(`${title} is at ${sad.levels[level]} already. Give --to that level or a higher one.`);
}
