import { floorsOf } from '../../model/floors';
import type { Sad } from '../../model/sad';
import { amount } from '../../model/words';
import { isPinned } from '../../planning/pins';
import { SOLVERS } from '../../solver/problem';
import { trying } from '../host';
import { Action } from '../parts/action';
import { usePage } from '../parts/filter';
import { SectionLink } from '../parts/link';
import { Stakeholders } from './stakeholders';
import { Steer } from './steer';

interface Props {
  sad: Sad;
  problem: string;
  neededBudget?: number;
}

/** Shown in place of a plan: what is in the way, and the ways out. */
export function NoPlan({ sad, problem, neededBudget }: Props) {
  const floors = floorsOf(sad);
  const lifting = floors.map(({ name }) => ({ kind: 'floor' as const, stakeholder: name, value: null }));
  return (
    <div id="answer">
      <div class="notice error" role="alert">
        <p>{problem}</p>
        <p class="actions">
          {neededBudget !== undefined && (
            <Action message={trying({ kind: 'budget', value: neededBudget })}>
              Try {amount(sad, neededBudget)}
            </Action>
          )}
          {floors.length > 0 && (sad.solver ?? 'auto') !== 'auto' && (
            <Action message={trying({ kind: 'solver', value: 'auto' })}>Use “{SOLVERS.auto.title}”</Action>
          )}
          {floors.length > 0 && (
            <Action message={trying(...lifting)}>
              Plan without {floors.length > 1 ? 'floors' : 'the floor'}
            </Action>
          )}
        </p>
      </div>
      {floors.length > 0 && <Stakeholders sad={sad} />}
      <PinsAndSkips sad={sad} />
    </div>
  );
}

function PinsAndSkips({ sad }: { sad: Sad }) {
  const { shown, footer } = usePage(
    sad.sections.filter((section) => isPinned(section) || section.skip),
    '',
  );
  if (shown.length === 0) return null;
  return (
    <>
      <h2>Pins and skips</h2>
      <ul class="rows">
        {shown.map((section) => (
          <li key={section.id} class="row line" data-id={section.id}>
            <span class="about">
              <SectionLink {...section} />
            </span>
            <Steer sad={sad} section={section} />
          </li>
        ))}
      </ul>
      {footer}
    </>
  );
}
