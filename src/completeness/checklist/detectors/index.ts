import type { ChecklistItem, Sign } from '../../../presets/checklists/checklist';
import type { SectionText } from '../../text/section-text';
import type { Detector, DetectorContext, Presence } from './detector';
import { captions } from './captions';
import { diagram } from './diagram';
import { entries } from './entries';
import { figures } from './figures';
import { inventory } from './inventory';
import { listing } from './listing';
import { names } from './names';
import { opening } from './opening';
import { parts } from './parts';
import { paths } from './paths';
import { steps } from './steps';
import { topic } from './topic';

const DETECTORS: Readonly<Record<Sign, Detector>> = {
  opening,
  topic,
  entries,
  inventory,
  parts,
  diagram,
  steps,
  figures,
  paths,
  captions,
  listing,
  names,
};

/** An empty section has nothing. In any other, an item without a sign is for a reader to judge. */
export function detect(sectionText: SectionText, item: ChecklistItem, known: DetectorContext): Presence {
  if (sectionText.labelledBlocks.length === 0) return false;
  return item.sign ? DETECTORS[item.sign](sectionText, item, known) : null;
}
