import type { Plan } from './result';
import { targetsOfWork, workOf } from './work';

/** A section that two plans treat differently. A level is missing where that plan leaves it alone. */
export interface Shift {
  readonly id: string;
  readonly title: string;
  readonly was?: number;
  readonly now?: number;
  /** The section's level today. Work that ends there is a repair alone. */
  readonly level: number;
}

export function shiftsBetween(before: Plan, after: Plan): Shift[] {
  const [was, now] = [targetsOfWork(before), targetsOfWork(after)];
  return [...workOf(after), ...workOf(before).filter(({ id }) => !now.has(id))]
    .map(({ id, title, from }) => ({ id, title, level: from, was: was.get(id), now: now.get(id) }))
    .filter((shift) => shift.was !== shift.now);
}

export const isDisplaced = ({ was = 0, now = 0 }: Shift): boolean => now < was;
