import { pointsIn } from '../../model/satisfaction';
import { signed, figure } from '../../model/words';
import { compareSolvers, COMPARISON_CAVEAT, shareHeading, shareText } from '../../planning/compare';
import { SOLVERS } from '../../solver/problem';
import { openForPlanning, thread } from '../open';
import { command, withSadOrPreview, withSolving, type SolveFlags } from '../options';
import { print, report } from '../output';
import { table } from '../table';
import { searchOptions } from '../solve-flags';

const base = withSadOrPreview(command('compare', "show every solver's gain, cost and time"));

export const compareCommand = withSolving(base, { choosesSolver: false }).action(
  async (dir: string | undefined, flags: SolveFlags) => {
    const project = await openForPlanning(dir, flags);
    const { sad } = project;
    const solvers = await compareSolvers(sad, thread.solve, searchOptions(flags));
    const rows = solvers.map((run) => [
      run.solver,
      SOLVERS[run.solver].title,
      signed(pointsIn(sad, run.gain)),
      figure(run.cost),
      `${run.milliseconds} ms`,
      shareText(run),
      run.meetsFloors === undefined ? '' : `${run.meetsFloors ? 'meets' : 'misses'} the floors`,
    ]);
    const notes = solvers[0].meetsFloors === undefined ? [] : [COMPARISON_CAVEAT];
    report(project, flags, { budget: sad.budget, solvers, notes }, () =>
      print(
        table(['Solver', '', '>Points', '>Cost', '>Time', `>${shareHeading(solvers)}`, ''], rows),
        ...notes.map((note) => `\n${note}`),
      ),
    );
  },
);
