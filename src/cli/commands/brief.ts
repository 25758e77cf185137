import { Option } from 'commander';
import type { Brief } from '../../briefs/brief';
import { briefOf, briefsOf } from '../../briefs/brief-of';
import { briefsToMarkdown } from '../../briefs/markdown';
import { UserError } from '../../common/user-error';
import { sectionOf } from '../../model/sad';
import { acceptedPlanOf } from '../../planning/accepted/remainder';
import { makePlan } from '../../planning/plan';
import { progressOf } from '../../planning/accepted/progress';
import type { Plan } from '../../planning/result';
import { describeIdle, workById } from '../../planning/work';
import { findId, openForPlanning, thread, type OpenProject } from '../open';
import { findLevel } from '../level';
import { command, withSadOrPreview, withSolving, type SolveFlags } from '../options';
import { print, report, warn } from '../output';
import { searchOptions } from '../solve-flags';

interface Flags extends SolveFlags {
  readonly all?: boolean;
  readonly to?: string;
}

const base = command('brief', 'say what to write in a section, as Markdown')
  .usage('[options] <id> [dir]\n       sad-planner brief [options] --all [dir]')
  .argument('[id]', 'the section')
  .option('--all', 'brief all the work of the plan: the accepted one, if it is open')
  .addOption(
    new Option('--to <level>', "the level to reach (default: the plan's, else the next)").conflicts('all'),
  );

export const briefCommand = withSolving(withSadOrPreview(base)).action(
  async (first: string | undefined, second: string | undefined, flags: Flags) => {
    if (flags.all ? second !== undefined : first === undefined)
      throw new UserError('Name one section, as in "sad-planner brief context", or use --all without one.');
    const [typedId, dir] = flags.all ? [undefined, first] : [first, second];
    const project = await openForPlanning(dir, flags, { needsBudget: false });
    const { pages, sad } = project;
    const briefs =
      typedId === undefined
        ? await briefsOf(pages, project, sad, await planOf(project, flags))
        : [await briefFor(project, findId(project, typedId), flags)];
    report(project, flags, { briefs }, () =>
      print(briefsToMarkdown(sad, briefs).trimEnd() || describeIdle(sad)),
    );
  },
);

async function briefFor(project: OpenProject, id: string, flags: Flags): Promise<Brief> {
  const { pages, sad } = project;
  if (flags.to === undefined) {
    const plan = sad.budget === undefined ? openPlanOf(project) : await planOf(project, flags);
    return briefOf(pages, project, sad, id, plan && workById(plan).get(id)?.to);
  }
  const [to, { title, level }] = [findLevel(sad, flags.to), sectionOf(sad, id)];
  if (to >= level) return briefOf(pages, project, sad, id, to);
  throw new UserError(`${title} is at ${sad.levels[level]} already. Give --to that level or a higher one.`);
}

const openPlanOf = ({ sad, accepted }: OpenProject): Plan | undefined =>
  accepted && progressOf(sad, accepted).open > 0 ? acceptedPlanOf(sad, accepted) : undefined;

async function planOf(project: OpenProject, flags: Flags): Promise<Plan> {
  const open = openPlanOf(project);
  if (open && !flags.json && (flags.budget ?? flags.floor ?? flags.solver) !== undefined)
    warn('The accepted plan is still open, so no new one was made.\n');
  if (open) return open;
  return makePlan(project.sad, thread.solve, searchOptions(flags));
}
