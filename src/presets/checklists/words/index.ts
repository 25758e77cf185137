import { ENGLISH } from './en';
import type { Wording } from './wording';

export { ENGLISH };

/** The languages in which a topic can be told to be missing. */
export const WORDINGS: readonly Wording[] = [ENGLISH];
