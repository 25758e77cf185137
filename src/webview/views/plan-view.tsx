import { useState } from 'preact/hooks';
import type { Sad } from '../../model/sad';
import { isPinned } from '../../planning/pins';
import { raisesById, type Plan } from '../../planning/result';
import { FilterField, usePage } from '../parts/filter';
import { SectionLink } from '../parts/section-link';
import { Steer } from '../parts/steer';
import { SectionRow } from './section-row';
import { Stakeholders } from './stakeholders';

export function PlanView({
  sad,
  plan,
  answers,
}: {
  sad: Sad;
  plan: Plan;
  answers?: ReadonlyMap<string, string>;
}) {
  const [query, setQuery] = useState('');
  const raises = usePage(plan.raises, query);
  const leftOut = usePage(
    sad.sections.filter(({ id }) => !raisesById(plan).has(id)),
    query,
  );
  return (
    <>
      <FilterField total={sad.sections.length} query={query} onChange={setQuery} />
      <h2>Raise these, in this order</h2>
      {plan.raises.length === 0 && (
        <p class="muted">Nothing both fits the budget and gains. The reasons are below.</p>
      )}
      <ol id="raises" class="rows">
        {raises.shown.map((raise) => (
          <SectionRow
            key={raise.id}
            sad={sad}
            plan={plan}
            id={raise.id}
            number={plan.raises.indexOf(raise) + 1}
          />
        ))}
      </ol>
      {raises.footer}
      <Stakeholders plan={plan} />
      {plan.raises.length < sad.sections.length && <h2>Left out</h2>}
      <ul id="left-out" class="rows">
        {leftOut.shown.map(({ id }) => (
          <SectionRow key={id} sad={sad} plan={plan} id={id} whyNot={answers?.get(id)} />
        ))}
      </ul>
      {leftOut.footer}
    </>
  );
}

/** Shown in place of a plan, so that the pin or skip in the way can be taken back. */
export function SteeredSections({ sad }: { sad: Sad }) {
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
          <li key={section.id} class="row line">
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
