import type { Sad } from '../../model/sad';
import { amount, figure } from '../../model/words';
import { shareHeading, shareText, type SolverRun } from '../../planning/compare';
import { SOLVERS } from '../../solver/problem';

export function ComparisonView({ sad, runs }: { sad: Sad; runs: readonly SolverRun[] }) {
  return (
    <table id="comparison">
      <thead>
        <tr>
          <th scope="col">Solver</th>
          {['Gain', 'Cost', 'Time', shareHeading(runs)].map((heading) => (
            <th key={heading} scope="col" class="figure">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {runs.map((run) => (
          <tr key={run.solver}>
            <th scope="row">
              {SOLVERS[run.solver].title}
              <small class="muted">{SOLVERS[run.solver].summary}</small>
            </th>
            <td class="figure">{figure(run.gain)}</td>
            <td class="figure">{amount(sad, run.cost)}</td>
            <td class="figure">{run.milliseconds} ms</td>
            <td class="figure">{shareText(run)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
