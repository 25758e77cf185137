import type { Sad } from '../../model/sad';
import { count, figure, percent, signed, unitFor } from '../../model/words';
import { verdictOf, type Plan } from '../../planning/result';
import { Bar } from '../parts/bar';

export function Summary({ sad, plan }: { sad: Sad; plan: Plan }) {
  const { before, after } = plan.satisfaction;
  return (
    <dl class="summary">
      <div>
        <dt>Budget used</dt>
        <dd>
          <strong id="budget-used">
            {figure(plan.cost)} of {figure(plan.budget)} <span class="unit">{unitFor(sad, plan.budget)}</span>
          </strong>
          <Bar before={plan.budget > 0 ? plan.cost / plan.budget : 0} />
        </dd>
      </div>
      <div>
        <dt>Satisfaction</dt>
        <dd>
          <strong id="satisfaction">
            {percent(before)} → {percent(after)}
          </strong>
          <Bar before={before} after={after} />
        </dd>
      </div>
      <div>
        <dt>Gain from {count(plan.raises.length, 'raise')}</dt>
        <dd>
          <strong id="gain">{signed(plan.gain)}</strong>
          <span id="verdict" class={plan.optimal ? 'verdict proven' : 'verdict'}>
            {verdictOf(plan, plan.gain)}
          </span>
        </dd>
      </div>
    </dl>
  );
}
