import { checklistOf, type Brief } from '../briefs/brief';
import { countFindings } from '../model/findings';
import type { Sad } from '../model/sad';
import { amount } from '../model/words';
import { describeWork, workById, isRaise, type Work } from '../planning/work';
import type { Store } from './store';

/** Work on one section that is waiting to be done. */
export interface Task extends Work {
  readonly sad: Sad;
  /** From the accepted plan, not merely recommended. */
  readonly isAgreed: boolean;
  /** Missing for a moment after a new plan. */
  readonly brief: Brief | undefined;
}

export function taskFor({ agenda, briefs }: Store, id: string): Task | undefined {
  const work = agenda && workById(agenda.plan).get(id);
  if (!work) return undefined;
  const brief = briefs.get(id);
  return {
    ...work,
    sad: agenda.sad,
    isAgreed: !!agenda.plan.accepted,
    brief: brief?.to === work.to ? brief : undefined,
  };
}

export const isReady = (task: Task): boolean => isRaise(task) && !!task.brief?.isReady;

/** Of the checklist's points that the page can tell, how many are there. */
export function ticksOf(task: Task): { ticked: number; told: number } {
  const told = checklistOf(task.brief).filter(({ present }) => present !== null);
  return { ticked: told.filter(({ present }) => present).length, told: told.length };
}

/** "Recommended: overview → detailed · 12 hours". */
export const describeTask = (task: Task): string =>
  `${task.isAgreed ? 'Agreed' : 'Recommended'}: ${describeWork(task.sad, task)} · ${amount(task.sad, task.cost)}`;

/** Shorter, for the end of a line. */
export function noteOn(task: Task): string {
  const { sad, to, cost, findings, isAgreed } = task;
  const aim = isRaise(task)
    ? `${isAgreed ? 'Agreed:' : 'Raise to'} ${sad.levels[to]}`
    : `${isAgreed ? 'Agreed: repair' : 'Repair'} ${countFindings(findings)}`;
  return `${aim} · ${amount(sad, cost)}`;
}
