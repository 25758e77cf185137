import type { Dependency } from '../../model/sad';
import type { Defaults } from '../../presets/preset';

/** A section that another may build on. */
export interface Groundwork {
  readonly id: string;
  /** The level that it has, or that somebody wants of it. */
  readonly reach: number;
}

/** A dependency never asks more of a section than its own readers do, as that would plan it without evidence. */
export function dependenciesOf(
  { follows = [], needsOverviewOf = [] }: Defaults,
  reach: number,
  bySubject: ReadonlyMap<string | undefined, Groundwork>,
): Dependency[] {
  return [...follows, ...needsOverviewOf].flatMap((subject) => {
    const other = bySubject.get(subject);
    if (!other || other.reach === 0) return [];
    return follows.includes(subject) && other.reach >= reach ? { id: other.id } : { id: other.id, level: 1 };
  });
}
