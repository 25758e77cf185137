import { useMemo, useState } from 'preact/hooks';
import { acceptedPlanOf } from '../planning/accepted/remainder';
import { useSend } from './host';
import type { PanelState } from './panel-state';

/** An open accepted plan is on show, unless the user looks past it to a new one. Otherwise the proposal is. */
export function usePlanOnShow({ sad, accepted, plan, problem }: PanelState) {
  const send = useSend();
  const whatIsLeft = useMemo(() => sad && accepted && acceptedPlanOf(sad, accepted), [sad, accepted]);
  const progress = whatIsLeft?.accepted;
  // By its content, so that the next plan to be accepted comes to the front again.
  const agreement = useMemo(() => JSON.stringify(accepted), [accepted]);
  const [lookedPast, setLookedPast] = useState<string>();
  return {
    plan: progress?.open && lookedPast !== agreement ? whatIsLeft : plan,
    progress,
    planAgain: () => {
      setLookedPast(agreement);
      if (!plan && !problem) send?.({ type: 'plan' });
    },
    goBack: () => setLookedPast(undefined),
  };
}
