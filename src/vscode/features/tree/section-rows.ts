import { checklistOf } from '../../../briefs/brief';
import { describeFinding } from '../../../checks';
import type { Point } from '../../../completeness/point';
import { isOutOfDate } from '../../../model/findings';
import type { Finding, Sad, Section } from '../../../model/sad';
import { points } from '../../../model/satisfaction';
import { amount } from '../../../model/words';
import { describeRaise } from '../../../planning/accepted/progress';
import type { WorkProgress } from '../../../planning/result';
import { explain } from '../../../planning/why/explain';
import { invitesWhyNot, type Explanation, type Fact, type Reason } from '../../../planning/why/explanation';
import { describeWork, isRaise } from '../../../planning/work';
import type { Agenda } from '../../store/agenda';
import { isReady, ticksOf, type Task } from '../../tasks';
import { actionRow, paged, running, shortAmount, type TreeRow } from './row';

const FACT_ICONS: Record<Fact['kind'], string> = {
  gain: 'person',
  loss: 'arrow-down',
  cost: 'watch',
  needs: 'arrow-left',
  unlocks: 'unlock',
  obstacle: 'circle-slash',
  finding: 'warning',
};

/** An icon, and for a section that is left out, a word. */
const REASONS: Record<Reason, { icon: string; word?: string }> = {
  gains: { icon: 'arrow-circle-up' },
  pinned: { icon: 'pinned' },
  floor: { icon: 'law' },
  agreed: { icon: 'arrow-circle-up' },
  prerequisite: { icon: 'link' },
  error: { icon: 'error', word: 'error' },
  skipped: { icon: 'debug-step-over', word: 'skipped' },
  enough: { icon: 'check' },
  blocked: { icon: 'lock', word: 'blocked' },
  conflict: { icon: 'git-compare', word: 'conflict' },
  'does-not-fit': { icon: 'watch', word: 'too large' },
  outranked: { icon: 'dash', word: 'not now' },
};

const rowOf = ({ id, title }: { id: string; title: string }): TreeRow => ({
  key: `:${id}`,
  id,
  label: title,
  command: running('openSection', id),
});

function stateOf(task: Task): string | false {
  if (!isRaise(task)) return 'repair';
  const { ticked, told } = ticksOf(task);
  const unknown = checklistOf(task.brief).length - told;
  if (ticked < told) return `${ticked} of ${told}`;
  return unknown > 0 ? `${unknown} to check` : isReady(task) && 'ready';
}

export function taskRow({ sad, plan }: Agenda, task: Task, isOpen: boolean): TreeRow {
  const { id, cost, gain, findings, isAgreed } = task;
  const explanation = explain(sad, plan, id);
  const { ticked, told } = ticksOf(task);
  const ready = isReady(task) ? [actionRow('Mark as done', 'check', 'markDone', id)] : [];
  return {
    ...rowOf(task),
    description: [shortAmount(sad, cost), stateOf(task)].filter(Boolean).join(' · '),
    spoken: `${describeWork(sad, task)} · ${amount(sad, cost)}`,
    icon: isRaise(task) ? REASONS[explanation.reason].icon : 'tools',
    colour: isRaise(task) ? 'sadPlanner.raise' : 'list.warningForeground',
    offers: [
      'brief',
      ticked < told && 'outline',
      isRaise(task) && 'raise',
      isReady(task) && 'ready',
      !isAgreed && 'steer',
    ],
    isOpen,
    children: () => [
      {
        key: 'why',
        label: isRaise(task) ? `To ${sad.levels[task.to]}` : 'Repair',
        description: points(sad, gain),
        spoken: explanation.summary,
        icon: 'info',
        children: () => reasonRows(explanation, ({ kind }) => kind !== 'finding'),
      },
      ...paged(task.brief?.findings ?? findings, findingRow),
      ...checklistOf(task.brief).map((point, place) => pointRow(id, point, place)),
      ...ready,
    ],
  };
}

/** Agreed work that is no longer open. */
export function closedRow(sad: Sad, work: WorkProgress): TreeRow {
  const spoken = describeRaise(sad, work);
  if (work.state === 'gone')
    return { key: `:${work.id}`, label: work.title, description: 'gone', spoken, icon: 'question' };
  return { ...rowOf(work), description: 'done', spoken, icon: 'pass-filled', colour: 'sadPlanner.raise' };
}

export function leftOutRow({ sad, plan }: Agenda, section: Section): TreeRow {
  const explanation = explain(sad, plan, section.id);
  const { reason, label } = explanation;
  const isUnread = reason === 'enough' && section.interests.length === 0;
  return {
    ...rowOf(section),
    description: isOutOfDate(section) ? 'out of date' : isUnread ? 'no readers' : REASONS[reason].word,
    spoken: label,
    icon: REASONS[reason].icon,
    colour: reason === 'error' ? 'errorForeground' : undefined,
    offers: plan.accepted ? [] : ['steer', invitesWhyNot(explanation) && 'why-not'],
    children: () => [
      { key: 'label', label, spoken: explanation.summary, icon: 'info' },
      ...reasonRows(explanation),
    ],
  };
}

const reasonRows = ({ facts }: Explanation, isWanted: (fact: Fact) => boolean = () => true) =>
  paged(facts.filter(isWanted), ({ kind, text, section }, place) => ({
    key: `${place}`,
    label: text,
    icon: FACT_ICONS[kind],
    command: section === undefined ? undefined : running('openSection', section),
  }));

function findingRow(finding: Finding, place: number): TreeRow {
  const { code, path, section, file, line, column } = finding;
  return {
    key: `finding ${place}`,
    label: path,
    description: code === 'dead-reference' ? 'is gone' : 'is not named',
    spoken: describeFinding(finding),
    icon: 'warning',
    colour: 'list.warningForeground',
    command: running('openSection', section, { file, line, column }),
  };
}

function pointRow(id: string, { text, present }: Point, place: number): TreeRow {
  const look =
    present === null
      ? { icon: 'question', spoken: 'cannot tell' }
      : present
        ? { icon: 'pass-filled', colour: 'sadPlanner.raise', spoken: 'there' }
        : { icon: 'circle-large-outline', spoken: 'to write' };
  return { key: `point ${place}`, label: text, command: running('openSection', id), ...look };
}
