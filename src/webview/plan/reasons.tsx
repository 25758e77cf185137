import { useEffect } from 'preact/hooks';
import { explain } from '../../planning/why/explain';
import { invitesWhyNot } from '../../planning/why/explanation';
import { firmnessOf } from '../../planning/firmness';
import { useSend } from '../host';
import { Action } from '../parts/action';
import type { Shown } from './rows';

const MOST_FACTS = 30;
/** Up to this many sections, solving again is too quick to be worth a button. */
const MOST_SECTIONS_UNASKED = 200;

/** Why a section is in the plan or not, and what would change that. */
export function Reasons({ shown, id }: { shown: Shown; id: string }) {
  const { sad, plan, sensitivity } = shown;
  const explanation = explain(sad, plan, id);
  const facts = explanation.facts.filter(({ kind }) => kind !== 'finding');
  const couldTurn = !plan.accepted && (explanation.inPlan || invitesWhyNot(explanation));
  const firmness = couldTurn && sensitivity && firmnessOf(sad, sensitivity, id);
  return (
    <div class="reasons">
      <p>{explanation.summary}</p>
      {facts.length > 0 && (
        <ul>
          {facts.slice(0, MOST_FACTS).map(({ text }) => (
            <li key={text}>{text}</li>
          ))}
          {facts.length > MOST_FACTS && <li>And {facts.length - MOST_FACTS} more.</li>}
        </ul>
      )}
      {couldTurn && <WhatItWouldTake shown={shown} id={id} />}
      {firmness && <p>{firmness.summary}</p>}
    </div>
  );
}

function WhatItWouldTake({ shown: { sad, plan, answers }, id }: { shown: Shown; id: string }) {
  const send = useSend();
  const isUnasked = sad.sections.length <= MOST_SECTIONS_UNASKED;
  useEffect(() => {
    if (isUnasked) send?.({ type: 'why-not', id });
  }, [plan, id]);
  const sentences = answers?.get(id);
  return (
    <div class="turning-point" role="status">
      {sentences?.map((sentence) => (
        <p key={sentence}>{sentence}</p>
      ))}
      {!sentences && !isUnasked && (
        <Action look="link" message={{ type: 'why-not', id }}>
          What would change this?
        </Action>
      )}
    </div>
  );
}
