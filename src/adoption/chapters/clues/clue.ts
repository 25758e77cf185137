import type { Match } from '../../../content/titles';
import type { Chapter } from '../../../presets/preset';
import type { Unit } from '../units';

/** A unit, with the chapters that its title and its number point to. */
export interface Suspect {
  readonly unit: Unit;
  readonly match: Match | undefined;
  /** Set only where the document numbers its chapters as the template does. */
  readonly numbered: Chapter | undefined;
}

/** One kind of reason to take a unit for a chapter. */
export type Clue = (suspect: Suspect) => Chapter | undefined;
