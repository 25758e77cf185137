import { findSection } from '../model/sad';
import { amount, levelChange } from '../model/words';
import type { Store } from './store';

/** A raise that is waiting to be done. */
export interface Task {
  readonly id: string;
  readonly to: number;
  /** From the accepted plan, not merely recommended. */
  readonly isAgreed: boolean;
  /** "overview → detailed · 12 hours". */
  readonly label: string;
  /** Shorter, for the end of a line. */
  readonly note: string;
}

/** By section id: what the plan recommends, and over that what the team has agreed. */
export function tasksOf({ site, outcome, progress }: Store): Map<string, Task> {
  const tasks = new Map<string, Task>();
  const sad = site?.project.sad;
  const add = (id: string, to: number, cost: number, isAgreed: boolean) => {
    const section = sad && findSection(sad, id);
    if (!sad || !section || section.level >= to) return;
    const note = `${isAgreed ? 'Agreed:' : 'Raise to'} ${sad.levels[to]} · ${amount(sad, cost)}`;
    tasks.set(id, {
      id,
      to,
      isAgreed,
      note,
      label: `${levelChange(sad, section.level, to)} · ${amount(sad, cost)}`,
    });
  };
  for (const { id, to, cost } of outcome?.plan?.raises ?? []) add(id, to, cost, false);
  for (const { id, to, left } of progress?.raises ?? []) add(id, to, left, true);
  return tasks;
}

export const describeTask = ({ isAgreed, label }: Task): string =>
  `${isAgreed ? 'Agreed' : 'Recommended'}: ${label}`;
