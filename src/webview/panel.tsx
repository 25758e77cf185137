import { Answer } from './answer';
import { Header } from './frame/header';
import { AcceptedStrip, Notes, PreviewStrip } from './frame/strips';
import { Tabs } from './frame/tabs';
import { WhatIfBar } from './frame/what-if-bar';
import type { PanelState } from './panel-state';
import { Action } from './parts/action';
import { Stripes } from './parts/bar';
import { usePlanOnShow } from './plan-on-show';
import { NoPlan } from './plan/no-plan';
import type { Shown } from './plan/rows';
import type { Insight, Look } from './protocol';

interface Props {
  state: PanelState;
  insight: Insight;
  answers: Shown['answers'];
  look: Look;
  setLook: (look: Look) => void;
}

export function Panel({ state, insight, answers, look, setLook }: Props) {
  const { sad, briefs, sensitivity, problem, preview, isSolving } = state;
  const { plan, progress, planAgain, goBack } = usePlanOnShow(state);
  const isAcceptedShown = !!plan?.accepted;
  const isAlternative = !!progress?.open && !isAcceptedShown;

  return (
    <main class="panel">
      <Stripes />
      {preview && <PreviewStrip preview={preview} />}
      {sad && progress && !isAcceptedShown && <AcceptedStrip sad={sad} progress={progress} onBack={goBack} />}
      <Header state={state} plan={plan} wouldReplace={isAlternative} onPlanAgain={planAgain} />
      <Notes notes={plan?.notes} errorCount={state.errorCount} />
      {sad && plan && (
        <>
          <Tabs sad={sad} current={look.tab} onChange={(tab) => setLook({ ...look, tab })} />
          <Answer
            shown={{ sad, plan, isAlternative, briefs, sensitivity, answers }}
            {...{ insight, look, setLook }}
          />
        </>
      )}
      {sad && !plan && problem && <NoPlan sad={sad} problem={problem} neededBudget={state.neededBudget} />}
      {!plan && !problem && !isSolving && (
        <div id="answer">
          <p>Find the sections that are most worth writing, within the time that you have.</p>
          <Action look="primary" message={{ type: 'plan' }}>
            Plan next SAD iteration
          </Action>
        </div>
      )}
      <WhatIfBar state={state} isAcceptedShown={isAcceptedShown} />
    </main>
  );
}
