import { useEffect, useState } from 'preact/hooks';
import { costOf, topLevel, type Sad } from '../../model/sad';
import { amount, count, listed } from '../../model/words';
import type { Shift } from '../../planning/result';
import { sum } from '../../common/numbers';
import { SOLVER_NAMES, SOLVERS, type SolverName } from '../../solver/problem';
import type { Send } from '../host';
import { NumberField } from '../parts/number-field';
import type { PanelState } from '../protocol';

export function WhatIf({ sad, state, send }: { sad: Sad; state: PanelState; send: Send }) {
  const { unsavedChanges, savedBudget = 0, shifts } = state;
  // The thumb follows the hand, not the plans that come back while it moves.
  const [dragged, setDragged] = useState<number>();
  useEffect(() => setDragged((value) => (value === sad.budget ? undefined : value)), [sad.budget, dragged]);
  const budget = dragged ?? sad.budget ?? 0;
  const allEffort = sum(sad.sections, (section) => costOf(section, topLevel(sad)));
  const most = Math.ceil(Math.max(budget, savedBudget, Math.min(allEffort, Math.max(40, 4 * savedBudget))));
  const setBudget = (value: number) => send({ type: 'change', changes: [{ kind: 'budget', value }] });
  const drag = (value: number) => {
    setDragged(value);
    setBudget(value);
  };

  return (
    <section class={unsavedChanges > 0 ? 'what-if unsaved' : 'what-if'} aria-label="What if">
      <div class="controls">
        <div class="budget">
          <label for="budget">Budget</label>
          <input
            id="budget"
            type="range"
            min={0}
            max={most}
            step={most <= 10 ? 0.5 : 1}
            value={budget}
            aria-valuetext={amount(sad, budget)}
            onInput={({ currentTarget }) => drag(currentTarget.valueAsNumber)}
            onBlur={() => setDragged(undefined)}
          />
          <NumberField label={`Budget in ${sad.unit}`} value={budget} onChange={setBudget} />
          <span>{sad.unit}</span>
        </div>
        <label>
          Solver
          <select
            id="solver"
            value={sad.solver ?? 'auto'}
            onChange={({ currentTarget }) =>
              send({
                type: 'change',
                changes: [{ kind: 'solver', value: currentTarget.value as SolverName }],
              })
            }
          >
            {SOLVER_NAMES.map((name) => (
              <option key={name} value={name}>
                {SOLVERS[name].title}
              </option>
            ))}
          </select>
        </label>
        <div class="actions">
          <button disabled={unsavedChanges === 0} onClick={() => send({ type: 'save' })}>
            Save
          </button>
          <button disabled={unsavedChanges === 0} onClick={() => send({ type: 'reset' })}>
            Reset
          </button>
        </div>
      </div>
      <div id="shifts" role="status">
        {unsavedChanges === 0 ? (
          <span class="muted">Try a budget, priority, pin or skip. Only Save changes your files.</span>
        ) : (
          <>
            <strong>What if: {count(unsavedChanges, 'unsaved change')}.</strong>{' '}
            {state.plan && <Shifts sad={sad} shifts={shifts} />}
          </>
        )}
      </div>
    </section>
  );
}

function Shifts({ sad, shifts }: { sad: Sad; shifts: readonly Shift[] }) {
  if (shifts.length === 0) return <>The raises stay the same.</>;
  const changed = shifts.filter(({ was, now }) => was !== undefined && now !== undefined);
  const groups = {
    Entered: shifts.filter(({ was }) => was === undefined).map(({ title }) => title),
    Changed: changed.map(({ title, now = 0 }) => `${title} (now to ${sad.levels[now]})`),
    Left: shifts.filter(({ now }) => now === undefined).map(({ title }) => title),
  };
  return (
    <>
      {Object.entries(groups).map(
        ([name, titles]) =>
          titles.length > 0 && (
            <span key={name} class={`shift ${name.toLowerCase()}`}>
              <b>{name}:</b> {listed(titles, 5)}.{' '}
            </span>
          ),
      )}
    </>
  );
}
