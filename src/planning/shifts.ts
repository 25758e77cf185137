import type { Sad } from '../model/sad';
import { count } from '../model/words';
import type { Plan } from './result';
import { workById, workOf } from './work';

/** A section that two plans treat differently. A level is missing where that plan leaves it alone. */
export interface Shift {
  readonly id: string;
  readonly title: string;
  readonly was?: number;
  readonly now?: number;
  /** The section's level today. Work that ends there is a repair alone. */
  readonly level: number;
  /** How many findings each plan's repair leaves, where both work on it and either leaves any. */
  readonly remaining?: { readonly was: number; readonly now: number };
}

export function shiftsBetween(before: Plan, after: Plan): Shift[] {
  const [earlier, later] = [workById(before), workById(after)];
  return [...workOf(after), ...workOf(before).filter(({ id }) => !later.has(id))]
    .map(({ id, title, from }): Shift => {
      const [was, now] = [earlier.get(id), later.get(id)];
      const remaining = { was: was?.remaining ?? 0, now: now?.remaining ?? 0 };
      const isPartial = was && now && remaining.was + remaining.now > 0;
      return { id, title, level: from, was: was?.to, now: now?.to, ...(isPartial && { remaining }) };
    })
    .filter(({ was, now, remaining }) => was !== now || remaining?.was !== remaining?.now);
}

export const isDisplaced = ({ was = 0, now = 0, remaining }: Shift): boolean =>
  now < was || (!!remaining && remaining.now > remaining.was);

/** What the later plan does to a section that both work on: "to detailed", "only repaired". */
export function describeShift(
  { levels }: Pick<Sad, 'levels'>,
  { level, was, now = level, remaining }: Shift,
): string {
  if (now > level) return `to ${levels[now]}`;
  if (remaining?.now) return `repaired but for ${count(remaining.now, 'finding')}`;
  return was === level ? 'wholly repaired' : 'only repaired';
}
