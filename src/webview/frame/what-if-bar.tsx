import { useLayoutEffect } from 'preact/hooks';
import type { Sad } from '../../model/sad';
import { count, listed } from '../../model/words';
import { describeShift, type Shift } from '../../planning/shifts';
import type { PanelState } from '../panel-state';
import { Action } from '../parts/action';

const MOST_NAMED = 3;

/** Empty until something is tried, but always there, so that a screen reader hears it fill. */
export function WhatIfBar({ state, isAcceptedShown }: { state: PanelState; isAcceptedShown: boolean }) {
  const { sad, plan, unsavedChanges, shifts, preview } = state;
  const isUnsaved = unsavedChanges > 0;
  // It must not cover the control that brought it up, nor the answer beside that.
  useLayoutEffect(() => {
    const control = document.hasFocus() && document.activeElement?.closest('#answer :is(input, select)');
    if (!control) return;
    for (const each of [control.closest('.read-together'), control])
      each?.scrollIntoView({ block: 'nearest' });
  }, [plan, unsavedChanges]);
  return (
    <section class={isUnsaved ? 'what-if unsaved strip' : 'what-if'} aria-label="What if">
      {isUnsaved && (
        <>
          <p>
            <strong id="unsaved">What if: {count(unsavedChanges, 'unsaved change')}</strong>
          </p>
          <div class="actions">
            <Action look="link" message={{ type: 'reset' }}>
              Reset
            </Action>
            <Action message={{ type: 'save' }}>{preview ? 'Save with the set-up' : 'Save'}</Action>
          </div>
        </>
      )}
      <div id="shifts" role="status">
        {isUnsaved &&
          isAcceptedShown &&
          'The accepted plan keeps its list of work. Plan anew to take this in.'}
        {isUnsaved && !isAcceptedShown && sad && plan && <Shifts sad={sad} shifts={shifts} />}
      </div>
    </section>
  );
}

function Shifts({ sad, shifts }: { sad: Sad; shifts: readonly Shift[] }) {
  if (shifts.length === 0) return <>The work stays the same.</>;
  const changed = shifts.filter(({ was, now }) => was !== undefined && now !== undefined);
  const groups = {
    Added: shifts.filter(({ was }) => was === undefined).map(({ title }) => title),
    Changed: changed.map((shift) => `${shift.title} (${describeShift(sad, shift)})`),
    Dropped: shifts.filter(({ now }) => now === undefined).map(({ title }) => title),
  };
  return (
    <>
      {Object.entries(groups).map(
        ([name, titles]) =>
          titles.length > 0 && (
            <span key={name} class={`shift clipped ${name.toLowerCase()}`} title={listed(titles, 20)}>
              <span class="muted">{name}:</span> {listed(titles, MOST_NAMED)}{' '}
            </span>
          ),
      )}
    </>
  );
}
