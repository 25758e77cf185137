import type { Sad } from '../model/sad';
import { count } from '../model/words';
import type { Plan } from '../planning/result';
import { MOST_ITERATIONS } from '../planning/roadmap';
import type { Send } from './host';
import { Stripes } from './parts/bar';
import { NumberField } from './parts/number-field';
import { Tabs } from './parts/tabs';
import type { Insight, PanelState, Tab } from './protocol';
import { AcceptedView } from './views/accepted-view';
import { ComparisonView } from './views/comparison-view';
import { CurveView } from './views/curve-view';
import { GraphView } from './views/graph-view';
import { MatrixView } from './views/matrix-view';
import { PlanView, SteeredSections } from './views/plan-view';
import { RoadmapView } from './views/roadmap-view';
import { Summary } from './views/summary';
import { WhatIf } from './views/what-if';

/** What the user is looking at. The editor keeps it across reloads. */
export interface Look {
  readonly tab: Tab;
  readonly iterations: number;
}

interface Props {
  state: PanelState;
  insight: Insight;
  answers: ReadonlyMap<string, string>;
  look: Look;
  setLook: (look: Look) => void;
  send: Send;
}

export function Panel(props: Props) {
  const { state, look, setLook, send } = props;
  const { sad, plan, problem, progress, errorCount, isSolving } = state;
  return (
    <main>
      <Stripes />
      <header>
        <h1>
          Next SAD iteration <span class="muted">{state.name}</span>
        </h1>
        {isSolving && (
          <span class="solving">
            Searching… <button onClick={() => send({ type: 'cancel' })}>Cancel</button>
          </span>
        )}
        <button disabled={!plan} onClick={() => send({ type: 'export' })}>
          Export…
        </button>
        <button class="primary" disabled={!plan?.raises.length} onClick={() => send({ type: 'accept' })}>
          Accept plan
        </button>
      </header>
      {sad && progress && <AcceptedView sad={sad} progress={progress} send={send} />}
      {plan && !!progress?.open && <p class="muted">If you planned again today:</p>}
      {sad && plan && <Summary sad={sad} plan={plan} />}
      {problem && (
        <p class="notice error" role="alert">
          {problem}
        </p>
      )}
      {(errorCount > 0 || !!plan?.notes.length) && (
        <p class="notice">
          {plan?.notes.join(' ')}{' '}
          {errorCount > 0 && (
            <button onClick={() => send({ type: 'show-problems' })}>Show {count(errorCount, 'error')}</button>
          )}
        </p>
      )}
      {sad && <WhatIf sad={sad} state={state} send={send} />}
      {sad && plan && (
        <>
          <Tabs sad={sad} current={look.tab} onChange={(tab) => setLook({ ...look, tab })} />
          <div id="answer" role="tabpanel" aria-labelledby={`tab-${look.tab}`}>
            <Answer {...props} sad={sad} plan={plan} />
          </div>
        </>
      )}
      {sad && problem && <SteeredSections sad={sad} />}
      {!sad && !isSolving && (
        <p>
          There is no plan yet.{' '}
          <button class="primary" onClick={() => send({ type: 'plan' })}>
            Plan next SAD iteration
          </button>
        </p>
      )}
    </main>
  );
}

function Answer({ sad, plan, insight, answers, look, setLook }: Props & { sad: Sad; plan: Plan }) {
  const { tab, iterations } = look;
  if (tab === 'plan') return <PlanView sad={sad} plan={plan} answers={answers} />;
  if (tab === 'matrix') return <MatrixView sad={sad} plan={plan} />;
  if (tab === 'graph') return <GraphView sad={sad} plan={plan} />;
  return (
    <>
      {tab === 'curve' && insight.curve && <CurveView sad={sad} budget={plan.budget} curve={insight.curve} />}
      {tab === 'roadmap' && (
        <label class="look-ahead">
          Look ahead
          <NumberField
            label="Look ahead, in iterations"
            value={iterations}
            min={1}
            max={MOST_ITERATIONS}
            isWhole
            onChange={(value) => setLook({ ...look, iterations: value })}
          />
          iterations
        </label>
      )}
      {tab === 'roadmap' && insight.roadmap && <RoadmapView sad={sad} roadmap={insight.roadmap} />}
      {tab === 'solvers' && insight.comparison && <ComparisonView sad={sad} runs={insight.comparison} />}
      <p class="muted" role="status">
        {insight.problem ?? (insight.isPending && 'Working it out…')}
      </p>
    </>
  );
}
