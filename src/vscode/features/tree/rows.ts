import type { Preview } from '../../../adoption/preview';
import { derived } from '../../../common/derived';
import type { Sad, Section } from '../../../model/sad';
import { usefulLevels } from '../../../model/satisfaction';
import { amount, count, figure } from '../../../model/words';
import { describeProgress } from '../../../planning/accepted/progress';
import type { Plan, Progress } from '../../../planning/result';
import { workOf } from '../../../planning/work';
import type { Store } from '../../store';
import type { Agenda } from '../../store/agenda';
import { taskFor } from '../../tasks';
import { actionRow, paged, shortAmount, type TreeRow } from './row';
import { closedRow, leftOutRow, taskRow } from './section-rows';

/** A longer list would push the plan out of sight. */
const MOST_SHOWN_LEFT_OUT = 30;

/** Nothing, before the first plan, so that the welcome view shows. */
export function rootRows(store: Store): TreeRow[] {
  const { agenda, saved, progress, preview, outcome } = store;
  const finished = saved && progress && !progress.open ? [finishedGroup(saved, progress)] : [];
  if (!agenda && !outcome && finished.length === 0) return [];
  return [
    ...(preview ? [previewRow(preview)] : []),
    ...(agenda ? agendaGroups(store, agenda) : [actionRow('Plan next SAD iteration', 'play', 'plan')]),
    ...finished,
  ];
}

function previewRow({ path, description, isSkeleton, decidedBy }: Preview): TreeRow {
  const taken = isSkeleton ? 'no documents found' : path === '.' ? 'this folder' : path;
  return {
    key: 'preview',
    label: 'Preview',
    description: taken,
    spoken: `${taken}: ${description}. Nothing is written yet.`,
    icon: 'eye',
    offers: ['preview'],
    children: () => [
      { key: 'taken', label: description, spoken: `chosen because ${decidedBy}`, icon: 'book' },
      actionRow('Keep this set-up', 'save', 'keepSetUp'),
      actionRow('Choose other documents', 'folder-opened', 'chooseDocuments'),
    ],
  };
}

function agendaGroups(store: Store, agenda: Agenda): TreeRow[] {
  const { sad, plan } = agenda;
  const { accepted } = plan;
  const work = accepted?.work ?? workOf(plan);
  const { leftOut, enough } = restOf(plan)(sad);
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
  const resting = (key: string, label: string, sections: readonly Section[], isOpen: boolean) =>
    sections.length > 0 && {
      key,
      label,
      description: count(sections.length, 'section'),
      isOpen: isOpen && sections.length <= MOST_SHOWN_LEFT_OUT,
      children: () => paged(sections, (section) => leftOutRow(agenda, section)),
    };
  const groups: (TreeRow | false)[] = [
    work.length > 0 && { key: 'work', ...heading, isOpen: true, children: () => paged(work, rowFor) },
    resting(accepted ? 'not-agreed' : 'left-out', 'Left out', leftOut, !accepted),
    resting('enough', 'Enough as they are', enough, false),
  ];
  return groups.filter((group) => group !== false);
}

/** The sections that a plan leaves alone, by whether anyone wants more of them. */
const restOf = derived((plan: Plan) =>
  derived((sad: Sad) => {
    const listed = new Set((plan.accepted?.work ?? workOf(plan)).map(({ id }) => id));
    const [leftOut, enough]: Section[][] = [[], []];
    for (const section of sad.sections.filter(({ id }) => !listed.has(id))) {
      const isEnough = section.error === undefined && usefulLevels(sad, section).length === 0;
      (isEnough ? enough : leftOut).push(section);
    }
    return { leftOut, enough };
  }),
);

const finishedGroup = (sad: Sad, progress: Progress): TreeRow => ({
  key: 'finished',
  label: 'Last iteration',
  description: describeProgress(sad, progress),
  children: () => paged(progress.work, (work) => closedRow(sad, work)),
});
