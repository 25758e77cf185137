import { useState } from 'preact/hooks';
import { sectionOf, type Sad } from '../../model/sad';
import { signed } from '../../model/words';
import { explain } from '../../planning/explain';
import { invitesWhyNot } from '../../planning/explanation';
import type { Plan } from '../../planning/result';
import { useSend } from '../host';
import { SectionLink } from '../parts/section-link';
import { Steer } from '../parts/steer';

interface Props {
  sad: Sad;
  plan: Plan;
  id: string;
  /** Its place in the working order. */
  number?: number;
  whyNot?: string;
}

/** A section, what the plan does with it, and on request the reasons. */
export function SectionRow({ sad, plan, id, number, whyNot }: Props) {
  const send = useSend();
  const [isOpen, setOpen] = useState(!send);
  const explanation = explain(sad, plan, id);
  const { title, label, summary, facts, raise } = explanation;
  return (
    <li class="row" data-id={id}>
      <div class="line">
        {send && (
          <button
            class="twisty"
            aria-expanded={isOpen}
            aria-label={`Reasons for ${title}`}
            onClick={() => setOpen(!isOpen)}
          />
        )}
        {number !== undefined && <span class="number">{number}</span>}
        <span class="about">
          <SectionLink id={id} title={title} /> <span class="label muted">{label}</span>
        </span>
        {raise && <span class="gain">gain {signed(raise.gain)}</span>}
        <Steer sad={sad} section={sectionOf(sad, id)} />
      </div>
      {isOpen && (
        <div class="reasons">
          <p>{summary}</p>
          {facts.length > 0 && (send || raise) && (
            <ul>
              {facts.slice(0, 30).map(({ text }) => (
                <li key={text}>{text}</li>
              ))}
            </ul>
          )}
          {send && invitesWhyNot(explanation) && (
            <p role="status">
              {whyNot ?? (
                <button onClick={() => send({ type: 'why-not', id })}>What would it displace?</button>
              )}
            </p>
          )}
        </div>
      )}
    </li>
  );
}
