import { sum, tidy } from '../../common/numbers';
import type { AcceptedPlan, AcceptedRaise, AcceptedRepair } from '../../format/accepted-plan';
import { findingsToRepair, isOutOfDate, repairCostOf } from '../../model/findings';
import { costOf, findSection, sectionOf, topLevel, type Sad } from '../../model/sad';
import { amount } from '../../model/words';
import type { Progress, RaiseProgress, RepairProgress, WorkProgress } from '../result';
import { describeWork } from '../work';

export function progressOf(sad: Sad, accepted: AcceptedPlan): Progress {
  const raises = accepted.raises.map((raise) => progressOfRaise(sad, raise));
  const repairs = (accepted.repairs ?? []).map((repair) => progressOfRepair(sad, repair));
  const work = joined(sad, raises, repairs);
  const [done, open, gone] = ['done', 'open', 'gone'].map(
    (state) => work.filter((each) => each.state === state).length,
  );
  const left = tidy(sum(work, (each) => each.left));
  return { total: work.length, done, open, gone, left, raises, repairs, work };
}

function progressOfRaise(sad: Sad, raise: AcceptedRaise): RaiseProgress {
  const section = findSection(sad, raise.id);
  if (!section) return { ...raise, state: 'gone', left: 0 };
  // The scale may have been shortened since.
  const to = Math.min(raise.to, topLevel(sad));
  const state = section.level >= to ? 'done' : 'open';
  return { ...raise, title: section.title, to, state, left: tidy(costOf(section, to)) };
}

function progressOfRepair(sad: Sad, repair: AcceptedRepair): RepairProgress {
  const section = findSection(sad, repair.id);
  if (!section) return { ...repair, state: 'gone', left: 0, findings: [] };
  return {
    ...repair,
    title: section.title,
    state: isOutOfDate(section) ? 'open' : 'done',
    left: tidy(repairCostOf(section)),
    findings: findingsToRepair(section),
  };
}

function joined(sad: Sad, raises: RaiseProgress[], repairs: RepairProgress[]): WorkProgress[] {
  const raised = new Set(raises.map(({ id }) => id));
  const repairOf = new Map(repairs.map((repair) => [repair.id, repair]));
  const alone = repairs
    .filter(({ id }) => !raised.has(id))
    .map((repair) => {
      const level = repair.state === 'gone' ? 0 : sectionOf(sad, repair.id).level;
      return { ...repair, from: level, to: level };
    });
  return [
    ...alone,
    ...raises.map((raise): WorkProgress => {
      const repair = repairOf.get(raise.id);
      if (!repair) return { ...raise, findings: [] };
      const state = raise.state === 'done' ? repair.state : raise.state;
      const [cost, left] = [tidy(raise.cost + repair.cost), tidy(raise.left + repair.left)];
      return { ...raise, state, cost, left, findings: repair.findings };
    }),
  ];
}

/** "3 of 5 done, 10 hours left". */
export function describeProgress(sad: Sad, { total, done, open, gone, left }: Progress): string {
  return [`${done} of ${total} done`, open > 0 && `${amount(sad, left)} left`, gone > 0 && `${gone} gone`]
    .filter(Boolean)
    .join(', ');
}

/** "overview → detailed · 4 hours left". */
export function describeRaise(sad: Sad, work: RaiseProgress | WorkProgress): string {
  if (work.state === 'gone') return 'gone: no section has this id any more';
  const standing = work.state === 'done' ? 'done' : `${amount(sad, work.left)} left`;
  return `${describeWork(sad, { findings: [], ...work })} · ${standing}`;
}
