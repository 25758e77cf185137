import { ARC42 } from './arc42';
import { GENERIC } from './generic';
import type { Preset, PresetName } from './preset';
import { VIEWS_AND_BEYOND } from './views-and-beyond';

export const PRESETS: Readonly<Record<PresetName, Preset>> = {
  arc42: ARC42,
  'views-and-beyond': VIEWS_AND_BEYOND,
  generic: GENERIC,
};
