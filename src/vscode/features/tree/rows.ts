import type { Preview } from '../../../adoption/preview';
import type { Sad } from '../../../model/sad';
import { amount, count, figure } from '../../../model/words';
import { describeProgress, type Progress } from '../../../planning/progress';
import { workOf } from '../../../planning/work';
import type { Store } from '../../store';
import type { Agenda } from '../../store/agenda';
import { taskFor } from '../../tasks';
import { actionRow, paged, shortAmount, type Row } from './row';
import { closedRow, leftOutRow, taskRow } from './section-rows';

/** A longer list would push the plan out of sight. */
const MOST_SHOWN_LEFT_OUT = 30;

/** Nothing, before the first plan, so that the welcome view shows. */
export function rootRows(store: Store): Row[] {
  const { agenda, saved, progress, preview, outcome } = store;
  const finished = saved && progress && !progress.open ? [finishedGroup(saved, progress)] : [];
  if (!agenda && !outcome && finished.length === 0) return [];
  return [
    ...(preview ? [previewRow(preview)] : []),
    ...(agenda ? agendaGroups(store, agenda) : [actionRow('Plan next SAD iteration', 'play', 'plan')]),
    ...finished,
  ];
}

function previewRow({ path, description, isSkeleton, decidedBy }: Preview): Row {
  const taken = isSkeleton ? 'no documents found' : path || 'this folder';
  return {
    key: 'preview',
    label: 'Preview',
    description: taken,
    spoken: `${taken}: ${description}. Nothing is written yet.`,
    icon: 'eye',
    offers: ['preview'],
    children: () => [
      { key: 'taken', label: description, spoken: decidedBy, icon: 'book' },
      actionRow('Keep this set-up', 'save', 'keepSetUp'),
      actionRow('Choose other documents', 'folder-opened', 'chooseDocuments'),
    ],
  };
}

function agendaGroups(store: Store, agenda: Agenda): Row[] {
  const { sad, plan } = agenda;
  const { accepted } = plan;
  const work = accepted?.work ?? workOf(plan);
  const listed = new Set(work.map(({ id }) => id));
  const leftOut = sad.sections.filter(({ id }) => !listed.has(id));
  const next = workOf(plan).at(0)?.id;
  const rowFor = (each: (typeof work)[number]) => {
    const task = taskFor(store, each.id);
    return task ? taskRow(agenda, task, each.id === next) : closedRow(sad, each as Progress['work'][number]);
  };
  const heading = accepted
    ? {
        label: 'Accepted',
        description: `${accepted.done} of ${accepted.total} done · ${shortAmount(sad, accepted.left)} left`,
        spoken: describeProgress(sad, accepted),
      }
    : { label: 'Recommended', description: `${figure(plan.cost)} of ${amount(sad, plan.budget)}` };
  const groups: (Row | false)[] = [
    work.length > 0 && { key: 'work', ...heading, isOpen: true, children: () => paged(work, rowFor) },
    leftOut.length > 0 && {
      key: accepted ? 'not-agreed' : 'left-out',
      label: 'Left out',
      description: count(leftOut.length, 'section'),
      isOpen: !accepted && leftOut.length <= MOST_SHOWN_LEFT_OUT,
      children: () => paged(leftOut, (section) => leftOutRow(agenda, section)),
    },
  ];
  return groups.filter((group) => group !== false);
}

const finishedGroup = (sad: Sad, progress: Progress): Row => ({
  key: 'finished',
  label: 'Last iteration',
  description: describeProgress(sad, progress),
  children: () => paged(progress.work, (work) => closedRow(sad, work)),
});
