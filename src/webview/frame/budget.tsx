import { useEffect, useState } from 'preact/hooks';
import { costOfAllWork } from '../../model/needs';
import type { Sad } from '../../model/sad';
import { amount } from '../../model/words';
import type { Plan } from '../../planning/result';
import { useTryOut } from '../host';
import { NumberField } from '../parts/number-field';
import { budgetUsed } from './summary';

export function Budget({ sad, plan, saved = 0 }: { sad: Sad; plan?: Plan; saved?: number }) {
  const tryOut = useTryOut();
  // The thumb follows the hand, not the plans that come back while it moves.
  const [dragged, setDragged] = useState<number>();
  useEffect(() => setDragged((value) => (value === sad.budget ? undefined : value)), [sad.budget, dragged]);
  const budget = dragged ?? sad.budget ?? 0;
  const most = Math.ceil(Math.max(budget, saved, Math.min(costOfAllWork(sad), Math.max(40, 4 * saved))));
  const setBudget = (value: number) => tryOut({ kind: 'budget', value });
  const drag = (value: number) => {
    setDragged(value);
    setBudget(value);
  };
  return (
    <div class="budget">
      <span class="used">
        {plan ? (
          <>
            Takes <strong id="budget-used">{budgetUsed(sad, plan)}</strong>
          </>
        ) : (
          `Budget in ${sad.unit}`
        )}
      </span>
      <input
        id="budget"
        type="range"
        aria-label="Budget"
        min={0}
        max={most}
        step={most <= 10 ? 0.5 : 1}
        value={budget}
        aria-valuetext={amount(sad, budget)}
        onInput={({ currentTarget }) => drag(currentTarget.valueAsNumber)}
        onBlur={() => setDragged(undefined)}
      />
      <NumberField label={`Budget in ${sad.unit}`} value={budget} onChange={setBudget} />
    </div>
  );
}
