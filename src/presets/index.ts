import { ARC42 } from './arc42';
import { FOUR_PLUS_ONE } from './four-plus-one';
import { GENERIC } from './generic';
import { GUIDEBOOK } from './guidebook';
import type { Chapter, Preset, PresetName } from './preset';
import { VIEWS_AND_BEYOND } from './views-and-beyond';

export const PRESETS: Readonly<Record<PresetName, Preset>> = {
  arc42: ARC42,
  '4+1': FOUR_PLUS_ONE,
  guidebook: GUIDEBOOK,
  generic: GENERIC,
  'views-and-beyond': VIEWS_AND_BEYOND,
};

/** Every chapter once. Where two have the same title, the earlier one is meant. */
export const CHAPTERS: readonly Chapter[] = [
  ...new Set(Object.values(PRESETS).flatMap(({ chapters }) => chapters)),
];
