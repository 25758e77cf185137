import { Option } from 'commander';
import { briefsToMarkdown } from '../../briefs/markdown';
import { UserError } from '../../common/user-error';
import { openPlanOf, briefsIn } from '../../pipeline/briefs';
import { describeEmptyPlan } from '../../planning/limits';
import { findLevel } from '../../pipeline/level';
import { openForPlanning, thread } from '../open';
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
      throw new UserError('Name one section by its id, or use --all without one.');
    const [typedId, dir] = flags.all ? [undefined, first] : [first, second];
    const project = await openForPlanning(dir, flags, { needsBudget: false });
    const { sad } = project;
    if (
      !flags.json &&
      flags.to === undefined &&
      (flags.budget ?? flags.floor ?? flags.want ?? flags.solver) !== undefined &&
      openPlanOf(project)
    )
      warn('The accepted plan is still open, so no new one was made.\n');
    const to = flags.to === undefined ? undefined : findLevel(sad, flags.to);
    const briefs = await briefsIn(project, thread.solve, { ...searchOptions(flags), id: typedId, to });
    report(project, flags, { briefs }, () =>
      print(briefsToMarkdown(sad, briefs).trimEnd() || describeEmptyPlan(sad).join('\n')),
    );
  },
);
