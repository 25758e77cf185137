import type { Sad } from '../../model/sad';
import { amount, percent } from '../../model/words';
import type { Plan } from '../../planning/result';
import { describeLargeStep, outlookOf, ROADMAP_CAVEAT, type Roadmap } from '../../planning/roadmap';
import { describeWork, workOf } from '../../planning/work';
import { Bar } from '../parts/bar';
import { SectionLink } from '../parts/link';

const MOST_NAMED = 12;

export function RoadmapView({ sad, roadmap }: { sad: Sad; roadmap: Roadmap }) {
  const { iterations, tooLarge } = roadmap;
  return (
    <>
      <p>
        {outlookOf(roadmap)} <span class="muted">{ROADMAP_CAVEAT}</span>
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
          .filter((plan) => workOf(plan).length > 0)
          .map((plan, i) => (
            <Iteration key={i} sad={sad} plan={plan} number={i + 1} />
          ))}
      </ol>
    </>
  );
}

function Iteration({ sad, plan, number }: { sad: Sad; plan: Plan; number: number }) {
  const work = workOf(plan);
  return (
    <li class="row">
      <div class="line">
        <strong>Iteration {number}</strong>
        <Bar {...plan.satisfaction} />
        <span class="figure">
          {percent(plan.satisfaction.after)}{' '}
          <span class="muted">
            · {amount(sad, plan.cost)}
            {!plan.optimal && ' · not proven best'}
          </span>
        </span>
      </div>
      <ul>
        {work.slice(0, MOST_NAMED).map((each) => (
          <li key={each.id}>
            <SectionLink {...each} /> <span class="label muted">{describeWork(sad, each)}</span>
          </li>
        ))}
        {work.length > MOST_NAMED && <li class="muted">and {work.length - MOST_NAMED} more</li>}
      </ul>
    </li>
  );
}
