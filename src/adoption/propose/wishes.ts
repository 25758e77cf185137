import { OTHER_SECTION } from '../../presets/generic';
import type { Defaults } from '../../presets/preset';
import type { Draft } from './drafts';
import { subjectOf } from './subject';

/** A section that is enough keeps its readers at its present level, so that a repair of it still gains. */
export function defaultsOf(draft: Draft, mostWanted: number): Defaults {
  const defaults = subjectOf(draft) ?? OTHER_SECTION;
  const readers = Object.entries(defaults.readers).map(
    ([role, [weight, wants]]) => [role, [weight, Math.min(wants, mostWanted)] as const] as const,
  );
  return { ...defaults, readers: Object.fromEntries(readers) };
}
