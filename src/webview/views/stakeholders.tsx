import { figure, listed, percent } from '../../model/words';
import type { Plan } from '../../planning/result';
import { useSend } from '../host';
import { Bar, Key } from '../parts/bar';
import { NumberField } from '../parts/number-field';

export function Stakeholders({ plan }: { plan: Plan }) {
  const send = useSend();
  if (plan.stakeholders.length === 0) return null;
  return (
    <>
      <h2>Satisfaction by stakeholder</h2>
      <table id="stakeholders">
        <thead>
          <tr>
            <th scope="col">Stakeholder</th>
            <th scope="col">Priority</th>
            <th scope="col" colSpan={2}>
              <Key kind="today">today</Key> <Key kind="planned">with this plan</Key>
            </th>
          </tr>
        </thead>
        <tbody>
          {plan.stakeholders.map(({ name, priority, before, after }) => (
            <tr key={name}>
              <th scope="row">{name}</th>
              <td>
                {send ? (
                  <NumberField
                    label={`Priority of ${name}`}
                    value={priority}
                    onChange={(value) =>
                      send({ type: 'change', changes: [{ kind: 'priority', stakeholder: name, value }] })
                    }
                  />
                ) : (
                  figure(priority)
                )}
              </td>
              <td class="wide">
                <Bar before={before} after={after} />
              </td>
              <td class="figure">
                {percent(before)} → {percent(after)}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <Unserved plan={plan} />
    </>
  );
}

export function Unserved({ plan }: { plan: Plan }) {
  const names = plan.stakeholders
    .filter(({ before, after }) => after <= before)
    .map(({ name, before }) => (before === 1 ? `${name} (already fully satisfied)` : name));
  if (names.length === 0) return <p class="muted">Every stakeholder gains from this plan.</p>;
  return <p class="notice">This plan gains nothing for {listed(names, 12)}.</p>;
}
