import { figure } from '../../model/words';
import { compareSolvers, shareHeading, shareText } from '../../planning/compare';
import { budgetOf } from '../../planning/plan';
import { SOLVERS } from '../../solver/problem';
import { openForPlanning, thread } from '../open';
import { command, withFolder, withSolving, type SolveFlags } from '../options';
import { print, report, table } from '../output';

const base = withFolder(command('compare', "show every solver's gain, cost and time"));

export const compareCommand = withSolving(base, { choosesSolver: false }).action(
  async (dir: string, flags: SolveFlags) => {
    const { sad, diagnostics } = await openForPlanning(dir, flags);
    const solvers = await compareSolvers(sad, thread.solve, flags);
    const rows = solvers.map((run) => [
      run.solver,
      SOLVERS[run.solver].title,
      figure(run.gain),
      figure(run.cost),
      `${run.milliseconds} ms`,
      shareText(run),
    ]);
    report(diagnostics, flags.json, { budget: budgetOf(sad, flags), solvers }, () =>
      print(table(['Solver', '', '>Gain', '>Cost', '>Time', `>${shareHeading(solvers)}`], rows)),
    );
  },
);
