import type { Sad } from '../../../model/sad';
import { amount, count, figure } from '../../../model/words';
import { explain } from '../../../planning/explain';
import type { Explanation, Fact, Reason } from '../../../planning/explanation';
import { describeProgress, describeRaise, type Progress } from '../../../planning/progress';
import { raisesById, type Plan } from '../../../planning/result';
import type { Store } from '../../store';

/** One row of the tree, before it is an editor object. */
export interface Row {
  /** Unique among its siblings, and stable, so that a row stays open when the plan changes. */
  readonly key: string;
  readonly label: string;
  readonly description?: string;
  readonly icon?: string;
  readonly colour?: string;
  /** Decides its menu. */
  readonly kind?: 'agreed' | 'recommended' | 'left-out';
  /** The section that a click opens. */
  readonly id?: string;
  /** The level that "Mark as done" sets. */
  readonly to?: number;
  readonly command?: string;
  readonly isOpen?: boolean;
  readonly children?: () => Row[];
}

const PAGE = 200;

const FACT_ICONS: Record<Fact['kind'], string> = {
  gain: 'person',
  loss: 'arrow-down',
  cost: 'watch',
  needs: 'arrow-left',
  unlocks: 'unlock',
  obstacle: 'circle-slash',
  finding: 'warning',
};

const REASON_ICONS: Record<Reason, string> = {
  gains: 'arrow-circle-up',
  pinned: 'pinned',
  floor: 'law',
  agreed: 'checklist',
  prerequisite: 'link',
  error: 'error',
  skipped: 'debug-step-over',
  enough: 'check',
  blocked: 'lock',
  conflict: 'git-compare',
  'does-not-fit': 'watch',
  outranked: 'dash',
};

const STATE_ICONS = { done: 'pass-filled', open: 'circle-large-outline', gone: 'question' };

export function rootRows({ site, outcome, progress }: Store): Row[] {
  const accepted = site && progress ? [acceptedGroup(site.project.sad, progress)] : [];
  if (outcome?.plan) return [...accepted, ...planGroups(outcome.sad, outcome.plan, !!progress?.open)];
  const offer: Row = {
    key: 'plan',
    label: 'Plan next SAD iteration',
    icon: 'play',
    command: 'sadPlanner.plan',
  };
  return accepted.length > 0 || outcome ? [...accepted, offer] : [];
}

function acceptedGroup(sad: Sad, progress: Progress): Row {
  const children = () =>
    paged(progress.raises, (raise, place) => ({
      key: `${place}`,
      label: raise.title,
      description: describeRaise(sad, raise),
      icon: STATE_ICONS[raise.state],
      colour: raise.state === 'done' ? 'charts.green' : undefined,
      kind: raise.state === 'open' ? 'agreed' : undefined,
      id: raise.state === 'gone' ? undefined : raise.id,
      to: raise.to,
    }));
  return {
    key: 'accepted',
    label: 'Accepted',
    description: describeProgress(sad, progress),
    isOpen: true,
    children,
  };
}

function planGroups(sad: Sad, plan: Plan, isIterationOpen: boolean): Row[] {
  const leftOut = sad.sections.filter(({ id }) => !raisesById(plan).has(id));
  const rowsFor = (sections: readonly { id: string }[]) => () =>
    paged(sections, ({ id }) => sectionRow(explain(sad, plan, id)));
  const used = `${figure(plan.cost)} of ${amount(sad, plan.budget)}`;
  return [
    {
      key: 'recommended',
      label: isIterationOpen ? 'If planned again' : 'Recommended',
      description: plan.raises.length > 0 ? used : 'nothing both fits and gains',
      isOpen: true,
      children: rowsFor(plan.raises),
    },
    {
      key: 'left-out',
      label: 'Left out',
      description: count(leftOut.length, 'section'),
      isOpen: leftOut.length <= 30,
      children: rowsFor(leftOut),
    },
  ];
}

function sectionRow({ id, title, label, reason, inPlan, summary, facts, raise }: Explanation): Row {
  const factRows = () =>
    paged(facts, ({ kind, text, section }, place) => ({
      key: `${place}`,
      label: text,
      icon: FACT_ICONS[kind],
      id: section,
    }));
  return {
    key: `:${id}`,
    id,
    to: raise?.to,
    label: title,
    description: label,
    kind: inPlan ? 'recommended' : 'left-out',
    icon: REASON_ICONS[reason],
    colour: inPlan ? 'charts.green' : reason === 'error' ? 'errorForeground' : undefined,
    children: () => [
      ...(raise?.gain ? [] : [{ key: 'summary', label: summary, icon: 'info' }]),
      ...factRows(),
    ],
  };
}

/** Rows are made only when shown, since a reason can take a walk through all prerequisites. */
function paged<T>(items: readonly T[], toRow: (item: T, place: number) => Row, from = 0): Row[] {
  const rows = items.slice(from, from + PAGE).map((item, i) => toRow(item, from + i));
  const left = items.length - from - PAGE;
  return left > 0
    ? [
        ...rows,
        {
          key: 'more',
          label: `${left} more`,
          icon: 'ellipsis',
          children: () => paged(items, toRow, from + PAGE),
        },
      ]
    : rows;
}
