import type { Sad } from '../../model/sad';
import type { Plan } from '../../planning/result';
import { TABS, type Tab } from '../protocol';

const NAMES: Record<Tab, string> = {
  plan: 'Plan',
  curve: 'Budget',
  matrix: 'Coverage',
  graph: 'Order',
  roadmap: 'Roadmap',
  solvers: 'Solvers',
};

/** Three of the answers plan afresh, and say so beside an accepted plan. */
export function questionsFor({ unit }: Sad, plan?: Plan): Record<Tab, string> {
  const afresh = plan?.accepted ? ', if we plan again today' : '';
  return {
    plan: 'What do we write?',
    curve: `What would more ${unit} buy${afresh}?`,
    matrix: 'Who is served?',
    graph: 'What comes first?',
    roadmap: `When are we done${afresh}?`,
    solvers: `How do the solvers compare${afresh}?`,
  };
}

export function Tabs({ sad, current, onChange }: { sad: Sad; current: Tab; onChange: (tab: Tab) => void }) {
  const onKeyDown = (event: KeyboardEvent) => {
    const place = TABS.indexOf(current);
    const next = { ArrowLeft: place - 1, ArrowRight: (place + 1) % TABS.length, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    const tab = TABS.at(next) as Tab;
    onChange(tab);
    document.getElementById(`tab-${tab}`)?.focus();
  };
  return (
    <div class="tabs" role="tablist" aria-label="Questions" onKeyDown={onKeyDown}>
      {TABS.map((tab) => (
        <button
          key={tab}
          id={`tab-${tab}`}
          class="bare"
          role="tab"
          title={questionsFor(sad)[tab]}
          aria-selected={tab === current}
          aria-controls="answer"
          tabIndex={tab === current ? 0 : -1}
          onClick={() => onChange(tab)}
        >
          {NAMES[tab]}
        </button>
      ))}
    </div>
  );
}
