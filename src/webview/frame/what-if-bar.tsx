import type { Sad } from '../../model/sad';
import { count, listed } from '../../model/words';
import type { Shift } from '../../planning/result';
import { Action } from '../parts/action';
import type { PanelState } from '../protocol';

const MOST_NAMED = 4;

/** Empty until something is tried, but always there, so that a screen reader hears it fill. */
export function WhatIfBar({ state, isAcceptedShown }: { state: PanelState; isAcceptedShown: boolean }) {
  const { sad, plan, unsavedChanges, shifts, preview } = state;
  const isUnsaved = unsavedChanges > 0;
  return (
    <section class={isUnsaved ? 'what-if unsaved strip' : 'what-if'} aria-label="What if">
      <div id="shifts" role="status">
        {isUnsaved && (
          <>
            <strong>What if: {count(unsavedChanges, 'unsaved change')}.</strong>{' '}
            {isAcceptedShown
              ? 'The accepted plan stays.'
              : sad && plan && <Shifts sad={sad} shifts={shifts} />}
          </>
        )}
      </div>
      {isUnsaved && (
        <div class="actions">
          <Action message={{ type: 'save' }}>{preview ? 'Save with the set-up' : 'Save'}</Action>
          <Action look="link" message={{ type: 'reset' }}>
            Reset
          </Action>
        </div>
      )}
    </section>
  );
}

function Shifts({ sad, shifts }: { sad: Sad; shifts: readonly Shift[] }) {
  if (shifts.length === 0) return <>The work stays the same.</>;
  const aimOf = ({ level, now = level }: Shift) =>
    now === level ? 'only repaired' : `to ${sad.levels[now]}`;
  const changed = shifts.filter(({ was, now }) => was !== undefined && now !== undefined);
  const groups = {
    Entered: shifts.filter(({ was }) => was === undefined).map(({ title }) => title),
    Changed: changed.map((shift) => `${shift.title} (now ${aimOf(shift)})`),
    Left: shifts.filter(({ now }) => now === undefined).map(({ title }) => title),
  };
  return (
    <>
      {Object.entries(groups).map(
        ([name, titles]) =>
          titles.length > 0 && (
            <span key={name} class={`shift ${name.toLowerCase()}`}>
              <span class="muted">{name}:</span> {listed(titles, MOST_NAMED)}{' '}
            </span>
          ),
      )}
    </>
  );
}
