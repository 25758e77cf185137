import { partsOf } from '../../../content/own-content';
import { matchChapter } from '../../../content/titles';
import { isHeading, type Heading, type PlacedBlock } from '../../../markup/outline';
import type { Chapter, Preset } from '../../../presets/preset';
import { lineOf, type ReasonForEnough } from './reason';

const AND = /, | (?:and|und|y|e|et|en|и|&|\/) /i;

/** The chapters that a written part of one section is named for, as "Scope and constraints" is for two. */
export function chaptersWithin(
  preset: Preset,
  blocks: readonly PlacedBlock[],
): Map<Chapter, ReasonForEnough> {
  const reasons = new Map<Chapter, ReasonForEnough>();
  const headings = new Map<unknown, PlacedBlock & Heading>(
    blocks.filter(isHeading).map((each) => [each, each]),
  );
  const parts = partsOf(blocks);
  for (const [at, { heading, own }] of parts.entries()) {
    const next = parts.at(at + 1);
    const leadsOn = !!heading && (next?.heading?.depth ?? 0) > heading.depth && !!next?.own.length;
    const placed = headings.get(heading);
    if (!placed || (own.length === 0 && !leadsOn)) continue;
    for (const name of [placed.text, ...placed.text.split(AND)]) {
      const match = matchChapter(preset, [name]);
      if (match?.share === 1 && !reasons.has(match.chapter))
        reasons.set(match.chapter, `stands under "${placed.text}" at ${lineOf(placed)}`);
    }
  }
  return reasons;
}
