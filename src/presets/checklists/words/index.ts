import { GERMAN } from './de';
import { ENGLISH } from './en';
import { SPANISH } from './es';
import { FRENCH } from './fr';
import { PORTUGUESE } from './pt';
import type { Wording } from './wording';

export { ENGLISH };

/** The languages in which a topic can be told to be missing. */
export const WORDINGS: readonly Wording[] = [ENGLISH, GERMAN, SPANISH, PORTUGUESE, FRENCH];
