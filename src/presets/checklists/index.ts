import { ARC42 } from './arc42';
import type { Checklist } from './checklist';
import { FOUR_PLUS_ONE } from './four-plus-one';
import { GENERIC } from './generic';
import { GUIDEBOOK } from './guidebook';
import { VIEWS_AND_BEYOND } from './views-and-beyond';

const BY_PRESET: Record<string, Record<string, Checklist>> = {
  arc42: ARC42,
  '4+1': FOUR_PLUS_ONE,
  guidebook: GUIDEBOOK,
  'views-and-beyond': VIEWS_AND_BEYOND,
  generic: GENERIC,
};

/** By the name that a section's `kind` gives: `arc42/context`. */
export const CHECKLISTS: ReadonlyMap<string, Checklist> = new Map(
  Object.entries(BY_PRESET).flatMap(([preset, lists]) =>
    Object.entries(lists).map(([id, list]) => [`${preset}/${id}`, list] as const),
  ),
);

export const KINDS: readonly string[] = [...CHECKLISTS.keys()];

/** For a section that is no known chapter. */
export const GENERAL_KIND = 'generic/general';

export const RECORD_KIND = 'generic/decision-record';
