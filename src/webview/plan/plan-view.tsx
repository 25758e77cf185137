import { useState } from 'preact/hooks';
import { FilterField, usePage } from '../parts/filter';
import { LeftOut } from './left-out';
import { NothingToDo } from './nothing-to-do';
import { useOpenings } from './openings';
import { piecesOf, type Shown } from './pieces';
import { Stakeholders } from './stakeholders';
import { WorkRow } from './work-row';

export function PlanView({ shown }: { shown: Shown }) {
  const { sad, plan } = shown;
  const [query, setQuery] = useState('');
  const openingsOf = useOpenings();
  const pieces = piecesOf(plan);
  const page = usePage(pieces, query);
  const next = pieces.find(({ state }) => state === 'open');
  return (
    <>
      <FilterField total={sad.sections.length} query={query} onChange={setQuery} />
      {pieces.length === 0 && <NothingToDo shown={shown} />}
      <ol id="raises" class="rows" aria-label="The work, in order">
        {page.shown.map((piece) => (
          <WorkRow
            key={piece.id}
            shown={shown}
            piece={piece}
            openings={openingsOf(piece.id)}
            isNext={piece === next}
          />
        ))}
      </ol>
      {page.footer}
      {!query && <Stakeholders sad={sad} plan={plan} />}
      <LeftOut shown={shown} query={query} openingsOf={openingsOf} />
    </>
  );
}
