import { checklistOf, type Brief } from '../../briefs/brief';
import { findSection, type Sad, type Section } from '../../model/sad';
import { firmnessOf } from '../../planning/firmness';
import { useSend } from '../host';
import { Action } from '../parts/action';
import { SectionLink } from '../parts/link';
import { Adjust } from './adjust';
import { Checklist, Findings } from './checklist';
import { Disclosure } from './disclosure';
import type { Openings } from './openings';
import { Reasons } from './reasons';
import { briefFor, pointsByState, type PlanRow, type Shown } from './rows';

const MOST_NEEDS_NAMED = 5;

interface Props {
  shown: Shown;
  row: PlanRow;
  section: Section;
  openings: Openings;
}

/** The brief of a piece of work, and what can be done with it. */
export function WorkDetails({ shown, row, section, openings }: Props) {
  const { sad, plan, sensitivity } = shown;
  const { id, title } = section;
  const isLive = !!useSend();
  const brief = briefFor(shown, row);
  const [reasons, adjust] = [openings('reasons'), openings('adjust')];
  const trade = sensitivity && !plan.accepted && firmnessOf(sad, sensitivity, id)?.trade;
  return (
    <div class="details">
      <Findings section={section} />
      <Checklist points={checklistOf(brief)} />
      {brief && <ReadFirst sad={sad} brief={brief} />}
      {isLive && (
        <>
          {!shown.isAlternative && <BriefActions row={row} isRaise={row.to > section.level} brief={brief} />}
          <div class="disclosures">
            <Disclosure opening={reasons} label={`Why ${title}`}>
              Why
            </Disclosure>
            <Disclosure opening={adjust} label={`Adjust ${title}`}>
              Adjust
            </Disclosure>
            {trade && (
              <span class="trade clipped" title={trade}>
                {trade}
              </span>
            )}
          </div>
          {reasons.isOpen && <Reasons shown={shown} id={id} />}
          {adjust.isOpen && <Adjust sad={sad} section={section} isSteerable={!plan.accepted} />}
        </>
      )}
      {!isLive && <Reasons shown={shown} id={id} />}
    </div>
  );
}

function ReadFirst({ sad, brief }: { sad: Sad; brief: Brief }) {
  const sections = brief.needs.slice(0, MOST_NEEDS_NAMED).flatMap((id) => findSection(sad, id) ?? []);
  if (sections.length === 0) return null;
  return (
    <p class="read-first muted">
      Read first:{' '}
      {sections.map(({ id, title }, place) => (
        <span key={id}>
          {place > 0 && ', '}
          <SectionLink id={id} title={title} />
        </span>
      ))}
    </p>
  );
}

/** The step that comes next is a button, and the others are links. A repair is done when its findings are gone. */
function BriefActions({
  row: { id, title },
  isRaise,
  brief,
}: {
  row: PlanRow;
  isRaise: boolean;
  brief?: Brief;
}) {
  const { present, missing, unknown } = pointsByState(brief);
  const tally = Object.entries({ there: present, 'to write': missing, 'to check': unknown })
    .filter(([, points]) => points.length > 0)
    .map(([state, points]) => `${points.length} ${state}`);
  return (
    <div class="actions">
      {missing.length > 0 && (
        <Action label={`Insert outline for ${title}`} message={{ type: 'insert-outline', id }}>
          Insert outline
        </Action>
      )}
      {isRaise && (
        <Action
          look={brief?.isReady ? 'primary' : 'link'}
          label={`Mark as done: ${title}`}
          message={{ type: 'mark-done', id }}
        >
          Mark as done
        </Action>
      )}
      <Action look="link" label={`Copy brief for ${title}`} message={{ type: 'copy-brief', id }}>
        Copy brief
      </Action>
      {tally.length > 0 && (
        <span class="written muted" role="status">
          {tally.join(', ')}
        </span>
      )}
    </div>
  );
}
