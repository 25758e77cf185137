import { tidy } from '../../common/numbers';
import { amount } from '../../model/words';
import { explain } from '../../planning/why/explain';
import { trying } from '../host';
import { Action } from '../parts/action';
import { Icon } from '../parts/icon';
import { wantedIn } from './left-out';
import type { Shown } from './rows';

const MOST_SECTIONS_CHECKED = 200;

/** A plan without work: good news, unless it is the budget or a rule that keeps the work out. */
export function NothingToDo({ shown: { sad, plan } }: { shown: Shown }) {
  const wanted = [...wantedIn(sad)].slice(0, MOST_SECTIONS_CHECKED);
  if (wanted.length === 0 && plan.notes.length === 0) {
    return (
      <div id="nothing-to-do">
        <h2>
          <Icon name="check" /> Nothing to do
        </h2>
        <p>
          Every section is enough for its readers, so the budget of {amount(sad, plan.budget)} stays unspent.
        </p>
        {plan.estimated && (
          <p class="muted">
            That judges only the sections that the document has, by how much is written. Where one is thinner
            than it looks, correct its level below, or raise a wish under Coverage.
          </p>
        )}
      </div>
    );
  }
  const shortfall = Math.min(...wanted.map(({ id }) => explain(sad, plan, id).shortfall ?? Infinity));
  if (shortfall === Infinity) {
    return (
      <div id="nothing-to-do">
        <h2>Nothing can be planned</h2>
        <p>Each section below says what keeps it out.</p>
      </div>
    );
  }
  const needed = tidy(plan.budget + shortfall);
  return (
    <div id="nothing-to-do">
      <h2>Nothing fits in {amount(sad, plan.budget)}</h2>
      <p>
        The first useful piece of work takes {amount(sad, needed)}.{' '}
        <Action look="link" message={trying({ kind: 'budget', value: needed })}>
          Try that budget
        </Action>
      </p>
    </div>
  );
}
