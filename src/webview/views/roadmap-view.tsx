import type { Sad } from '../../model/sad';
import { amount, percent } from '../../model/words';
import { describeLargeStep, outlookOf, ROADMAP_CAVEAT, type Roadmap } from '../../planning/roadmap';
import { Bar } from '../parts/bar';
import { SectionLink } from '../parts/section-link';

const MOST_NAMED = 12;

export function RoadmapView({ sad, roadmap }: { sad: Sad; roadmap: Roadmap }) {
  const { iterations, tooLarge } = roadmap;
  return (
    <>
      <p>
        <strong>{outlookOf(roadmap)}</strong> <span class="muted">{ROADMAP_CAVEAT}</span>
      </p>
      {tooLarge.length > 0 && (
        <div class="notice">
          Too large for one iteration's budget; split the work or raise the budget once:
          <ul>
            {tooLarge.slice(0, MOST_NAMED).map((step, i) => (
              <li key={i}>{describeLargeStep(sad, step)}</li>
            ))}
            {tooLarge.length > MOST_NAMED && <li>and {tooLarge.length - MOST_NAMED} more</li>}
          </ul>
        </div>
      )}
      <ol id="roadmap" class="rows">
        {iterations
          .filter(({ raises }) => raises.length > 0)
          .map(({ raises, cost, satisfaction, optimal }, i) => (
            <li key={i} class="row">
              <div class="line">
                <strong class="iteration">Iteration {i + 1}</strong>
                <Bar {...satisfaction} />
                <span class="figure">
                  {percent(satisfaction.after)}{' '}
                  <span class="muted">
                    · {amount(sad, cost)}
                    {!optimal && ' · not proven best'}
                  </span>
                </span>
              </div>
              <p>
                {raises.slice(0, MOST_NAMED).map((raise) => (
                  <span key={raise.id} class="chip">
                    <SectionLink {...raise} /> → {sad.levels[raise.to]}
                  </span>
                ))}
                {raises.length > MOST_NAMED && ` and ${raises.length - MOST_NAMED} more`}
              </p>
            </li>
          ))}
      </ol>
    </>
  );
}
