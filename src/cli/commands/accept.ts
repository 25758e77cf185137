import { createInterface } from 'node:readline/promises';
import { childOf, PLAN_FILE } from '../../files/paths';
import { UserError } from '../../common/user-error';
import { amount, count } from '../../model/words';
import { draftAcceptance } from '../../planning/accept';
import { makePlan } from '../../planning/plan';
import { describeProgress } from '../../planning/progress';
import { openForPlanning, thread } from '../open';
import { command, withFolder, withSolving, type SolveFlags } from '../options';
import { harmless, print, report } from '../output';
import { raisesTable } from '../print-plan';

async function confirm(question: string): Promise<boolean> {
  if (!process.stdin.isTTY) return false;
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  const answer = await terminal.question(`${harmless(question)} [y/N] `).catch(() => '');
  terminal.close();
  return /^y(es)?$/i.test(answer.trim());
}

export const acceptCommand = withSolving(withFolder(command('accept', `store the plan as ${PLAN_FILE}`)))
  .option('--force', 'replace an unfinished plan without asking')
  .action(async (dir: string, flags: SolveFlags & { force?: boolean }) => {
    const project = await openForPlanning(dir, flags);
    const { sad, disk } = project;
    const plan = await makePlan(sad, thread.solve, flags);
    const { changes, unfinished } = await draftAcceptance(disk, project, plan);
    const warning = unfinished && `The accepted plan is not finished: ${describeProgress(sad, unfinished)}.`;
    if (warning && !flags.force && !(await confirm(`${warning} Replace it?`))) {
      throw new UserError(`${warning} It was kept; add --force to replace it.`);
    }
    for (const change of changes) await disk.write(change);
    const file = childOf(sad.root, PLAN_FILE);
    report(project.diagnostics, flags.json, { file, ...plan }, () =>
      print(
        raisesTable(sad, plan),
        '',
        `${file} holds ${count(plan.raises.length, 'raise')} for ${amount(sad, plan.cost)}. Commit it for the team.`,
      ),
    );
  });
