import { Option } from 'commander';
import { EXPORT_FORMATS, exportPlan, type ExportFormat } from '../../export';
import { makePlan } from '../../planning/plan';
import { openForPlanning, thread } from '../open';
import { command, withFolder, withSolving, type SolveFlags } from '../options';
import { harmless, report } from '../output';
import { printPlan } from '../print-plan';

export const planCommand = withSolving(withFolder(command('plan', 'print the plan for the next iteration')))
  .addOption(new Option('--format <format>', 'export it').choices(EXPORT_FORMATS).conflicts('json'))
  .action(async (dir: string, flags: SolveFlags & { format?: ExportFormat }) => {
    const { sad, diagnostics } = await openForPlanning(dir, flags);
    const plan = await makePlan(sad, thread.solve, flags);
    const exported = flags.format && (await exportPlan(flags.format, sad, plan, thread.solve, flags));
    report(diagnostics, flags.json, plan, () => {
      if (exported) process.stdout.write(exported.split('\r\n').map(harmless).join('\r\n'));
      else printPlan(sad, plan);
    });
  });
