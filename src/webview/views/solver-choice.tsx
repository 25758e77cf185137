import type { Sad } from '../../model/sad';
import { SOLVER_NAMES, SOLVERS, type SolverName } from '../../solver/problem';
import { useTryOut } from '../host';

export function SolverChoice({ sad: { solver = 'auto' } }: { sad: Sad }) {
  const tryOut = useTryOut();
  return (
    <p class="actions">
      <label>
        Plan with
        <select
          id="solver"
          value={solver}
          onChange={({ currentTarget }) =>
            tryOut({ kind: 'solver', value: currentTarget.value as SolverName })
          }
        >
          {SOLVER_NAMES.map((name) => (
            <option key={name} value={name}>
              {SOLVERS[name].title}
            </option>
          ))}
        </select>
      </label>
      <span class="muted">{SOLVERS[solver].summary}</span>
    </p>
  );
}
